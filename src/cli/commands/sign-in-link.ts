import { parseArgs } from 'node:util'
import { findAccount } from '../../actions/accounts/find-account.ts'
import { makeSignInLink } from '../../actions/accounts/sign-in-link.ts'
import { linkLifetimes } from '../../domain/accounts/account-links.ts'
import { minute } from '../../domain/time.ts'
import { CommandError } from '../command.ts'
import { withApp } from '../open-app.ts'

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { unlink: { type: 'boolean', default: false } },
  })
  const [email] = positionals
  if (!email || positionals.length > 1)
    throw new CommandError('Usage: founder-files sign-in-link EMAIL [--unlink]')
  await withApp(async (app) => {
    const admin = await findAccount(app.db, email)
    if (!admin) throw new CommandError(`No account has the address ${email}. Add one with user add.`)
    const link = await makeSignInLink(app, admin, values)
    if (values.unlink) console.log('No staff account is linked to it any more. Link one from the profile.')
    console.log(
      `This link signs in as ${admin.email}, once, within ${linkLifetimes.signIn / minute} minutes:`,
    )
    console.log(link)
  })
}
