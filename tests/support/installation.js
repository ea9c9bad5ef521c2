import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createClient } from './client.js'
import { ok } from './given.js'
import { runCommand } from './program.js'

const account = { email: 'lead@example.com', password: 'a long passphrase for measuring' }

/** An installation made by the built program's own commands, with one Editorial Lead. */
export async function install(settings = {}, seedArguments = null) {
  const env = { ...settings, DATA_DIR: settings.DATA_DIR ?? mkdtempSync(join(tmpdir(), 'founder-files-')) }
  async function command(args, stdin) {
    const { code, stderr } = await runCommand(args, env, stdin)
    if (code !== 0) throw new Error(`${args[0]} failed: ${stderr}`)
  }
  if (seedArguments) await command(['seed', ...seedArguments])
  await command(
    [
      'user',
      'add',
      '--email',
      account.email,
      '--name',
      'Test Lead',
      '--role',
      'editorial-lead',
      '--password-stdin',
    ],
    account.password,
  )
  return { env, remove: () => rmSync(env.DATA_DIR, { recursive: true, force: true }) }
}

export async function signIn(url) {
  const client = createClient(url)
  ok(await client.post('/admin/login', account))
  return client
}
