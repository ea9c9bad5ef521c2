import { randomUUID } from 'node:crypto'
import { lockAccounts } from '../../db/accounts/accounts.ts'
import { listSessions, type StoredSession } from '../../db/accounts/sessions.ts'
import { insertToken, listTokens } from '../../db/accounts/tokens.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, roles } from '../../domain/accounts/admin.ts'
import {
  defaultExpiry,
  rolesUpTo,
  type Token,
  tokenLimits,
  tokenPrefix,
} from '../../domain/accounts/token.ts'
import { fieldChanges } from '../../domain/audit/admin-log.ts'
import { readInput } from '../../domain/input.ts'
import { problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import { about, choice, fieldReader, type Sent, word } from '../../domain/shape.ts'
import { latinDigits } from '../../domain/text/text.ts'
import { endOfDay, type Instant, parseInstant } from '../../domain/time.ts'
import { tokenFields, tokenProblem } from '../../i18n/accounts/tokens.ts'
import { realTime } from '../../services/real-time.ts'
import { newToken, tokenHash } from '../../services/secrets/tokens.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { line, refuseFields } from '../read-fields.ts'

export const tokenBody = {
  name: line(tokenLimits.nameLength),
  role: about(choice(roles), 'No higher than your own, which is the default.'),
  expiresAt: about(
    word,
    `A time, or a day to its end in UTC. The default is in ${tokenLimits.defaultDays} days.`,
  ),
}

/** The answer to making a token is the one place that gives its secret, `token`. */
export type NewToken = Token & { token: string }

function readToken(owner: Admin, body: Sent<typeof tokenBody>, now: Instant): Token {
  const input = readInput()
  const read = fieldReader(input, tokenBody, body)
  const name = read('name')
  const role = read('role') ?? owner.role
  if (!rolesUpTo(owner.role).includes(role)) input.problems.push(tokenProblem('role', 'ROLE_TOO_HIGH'))
  const typed = read('expiresAt')
  const expiresAt = typed ? parseInstant(latinDigits(typed), endOfDay) : defaultExpiry(now)
  if (!expiresAt) input.problems.push(tokenProblem('expiresAt', 'INVALID_TIME'))
  else if (expiresAt <= now)
    input.problems.push(problem('expiresAt', 'TIME_IN_PAST', { now, timeZone: 'UTC' }))
  refuseFields(input.problems, tokenFields)
  return { id: randomUUID(), name, role, createdAt: now, expiresAt: expiresAt ?? now, lastUsedAt: null }
}

/** Only a person makes a token, so this takes their session. */
export async function makeToken(
  app: App,
  { admin: owner, id: sessionId }: StoredSession,
  body: Sent<typeof tokenBody>,
): Promise<NewToken> {
  const token = readToken(owner, body, app.clock.now())
  const { id, name, role, expiresAt } = token
  const secret = tokenPrefix + newToken()
  await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    // A slow request must not leave a token behind on an account that was recovered meanwhile.
    const sessions = await listSessions(trx, owner.id, realTime())
    if (!sessions.some((session) => session.id === sessionId)) throw Refusal.of('UNAUTHENTICATED', {})
    if ((await listTokens(trx, owner.id)).length >= tokenLimits.perAccount)
      throw new Refusal([tokenProblem(null, 'TOO_MANY_TOKENS')])

    await insertToken(trx, owner.id, tokenHash(secret), token)
    const facts = fieldChanges(null, { owner: owner.email, role, expiresAt })
    await writeAudit(app, trx, owner, { kind: 'token', id, name }, { eventType: 'token-made' }, ...facts)
    const payload = { adminId: owner.id, change: 'token-made' } as const
    await queueJobs(app, trx, { kind: 'account-notice', payload, lane: 'account-mail' })
  })
  app.log.info({ adminId: owner.id, tokenId: id, role }, 'Token made')
  return { ...token, token: secret }
}
