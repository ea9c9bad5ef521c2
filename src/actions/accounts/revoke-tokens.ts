import { lockAccounts } from '../../db/accounts/accounts.ts'
import { deleteToken, listTokens } from '../../db/accounts/tokens.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { Token } from '../../domain/accounts/token.ts'
import { parseId } from '../../domain/id.ts'
import { orNotFound } from '../../domain/refusal.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'
import type { Parties } from './audit-account.ts'

async function revoke(app: App, trx: Db, actor: Admin | null, { id, name }: Token): Promise<void> {
  await deleteToken(trx, id)
  await writeAudit(app, trx, actor, { kind: 'token', id, name }, { eventType: 'token-revoked' })
}

export function revokeOwnToken(app: App, owner: Admin, id: string): Promise<Token> {
  return transact(app.db, async (trx) => {
    await lockAccounts(trx)
    const token = orNotFound((await listTokens(trx, owner.id)).find((each) => each.id === parseId(id)))
    await revoke(app, trx, owner, token)
    return token
  })
}

/** For an account that is closed or recovered, since whoever was in it may have made a token. */
export async function revokeAllTokens(app: App, trx: Db, { actor, account }: Parties): Promise<void> {
  for (const token of await listTokens(trx, account.id)) await revoke(app, trx, actor, token)
}
