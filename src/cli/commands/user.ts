import { createInterface } from 'node:readline'
import { parseArgs } from 'node:util'
import { addAccount } from '../../actions/accounts/add-account.ts'
import { passwordsAreOn } from '../../actions/accounts/ways-in.ts'
import { roles } from '../../domain/accounts/admin.ts'
import { CommandError } from '../command.ts'
import { withNewOrExistingApp } from '../open-app.ts'

const usage = `Usage: founder-files user add --email E --name N --role R --password-stdin
The roles are ${roles.join(', ')}. The password is the first line of standard input.
Beside Articles, the email must be in AdminUser, and --name is needed only if it has no name for them.
With OIDC_ONLY there is no password: leave out --password-stdin.`

async function firstLineOfInput(): Promise<string> {
  if (process.stdin.isTTY) console.error('Type the password, which will show, and press Enter:')
  const lines = createInterface({ input: process.stdin })
  try {
    // PowerShell and Notepad put a byte-order mark first.
    for await (const line of lines) return line.replace(/^\uFEFF/, '')
    return ''
  } finally {
    process.stdin.destroy()
  }
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      email: { type: 'string' },
      name: { type: 'string' },
      role: { type: 'string' },
      'password-stdin': { type: 'boolean' },
    },
  })
  if (positionals.join(' ') !== 'add') throw new CommandError(usage)
  const password = values['password-stdin'] ? await firstLineOfInput() : null
  await withNewOrExistingApp(async (app) => {
    if (password === null && passwordsAreOn(app)) throw new CommandError(usage)
    // The control panel shows super-admin as "Super Admin".
    const role = values.role
      ?.trim()
      .toLowerCase()
      .replace(/[\s_]+/g, '-')
    const admin = await addAccount(app, { ...values, role, password })
    console.log(`Added ${admin.email} as ${admin.role}.`)
    if (!passwordsAreOn(app)) console.log(`Passwords are off. For a way in, run: sign-in-link ${admin.email}`)
  })
}
