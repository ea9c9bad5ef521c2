import { parseArgs } from 'node:util'
import { findAccount } from '../actions/accounts/find-account.ts'
import type { App } from '../actions/app.ts'
import type { Connection } from '../db/connect.ts'
import { type Admin, can } from '../domain/accounts/admin.ts'
import { CommandError } from './command.ts'
import { withApp } from './open-app.ts'

export interface Erasure {
  app: App
  connection: Connection
  actor: Admin
  operand: string
  isConfirmed: boolean
}

export const dryRun = 'This was a dry run, and nothing has changed. Add --yes to do it.'

/** Runs a command that takes `--as`, `--yes` and, if `operandName` is given, one operand. */
export function asSuperAdmin(
  args: string[],
  operandName: string | null,
  work: (erasure: Erasure) => Promise<void>,
): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { as: { type: 'string' }, yes: { type: 'boolean', default: false } },
    allowPositionals: operandName !== null,
  })
  const [operand = ''] = positionals
  const email = values.as
  if (operandName && positionals.length !== 1) throw new CommandError(`Give exactly one ${operandName}.`)
  if (!email) throw new CommandError('Say who is doing this, with --as SUPER_ADMIN_EMAIL.')

  return withApp(async (app, connection) => {
    const actor = await findAccount(app.db, email)
    if (!actor?.isActive || !can(actor, 'records.erase')) {
      throw new CommandError(`${email} is not the account of an active Super Admin.`)
    }
    await work({ app, connection, actor, operand, isConfirmed: values.yes })
  })
}
