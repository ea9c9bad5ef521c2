import type { Context, MiddlewareHandler } from 'hono'
import { findToken, type OwnedToken, recordTokenUse } from '../../../../db/accounts/tokens.ts'
import { isUseDue, tokenPrefix } from '../../../../domain/accounts/token.ts'
import { Refusal } from '../../../../domain/refusal.ts'
import { minute } from '../../../../domain/time.ts'
import { tokenProblem } from '../../../../i18n/accounts/tokens.ts'
import { tokenHash } from '../../../../services/secrets/tokens.ts'
import { clientAddress } from '../../../client-address.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { rateLimit } from '../../../rate-limit.ts'

// Nobody can guess a token, so the limit only keeps the log short. It never holds up a right one.
const wrongTokens = rateLimit({ limit: 50, windowMs: 15 * minute })

/** The token of a script's request. Such a request has no session, whatever cookie comes with it. */
export function bearerOf(c: Pick<Context, 'req'>): string | null {
  const secret = /^Bearer +(.+)$/i.exec(c.req.header('Authorization') ?? '')?.[1]
  return secret?.startsWith(tokenPrefix) ? secret : null
}

export async function requireToken<Env extends AdminEnv>(
  c: Context<Env>,
  secret: string,
): Promise<OwnedToken> {
  const { app } = c.var
  const now = app.clock.now()
  const found = await findToken(app.db, tokenHash(secret))
  if (found && found.token.expiresAt > now) {
    if (isUseDue(found.token, now)) {
      await recordTokenUse(app.db, found.token.id, now).catch((err) =>
        app.log.warn({ err }, 'A token’s use was not recorded'),
      )
    }
    return found
  }
  const address = clientAddress(c)
  wrongTokens.take(app, address)
  app.log.warn({ address, tokenId: found?.token.id }, 'Wrong token')
  c.header('WWW-Authenticate', 'Bearer error="invalid_token"')
  throw new Refusal([tokenProblem(null, found ? 'TOKEN_EXPIRED' : 'WRONG_TOKEN')], 'UNAUTHENTICATED')
}

function refuseToken(c: AdminContext): void {
  if (c.var.admin.token) throw new Refusal([tokenProblem(null, 'NOT_WITH_TOKEN')], 'FORBIDDEN')
}

export const closedToTokens: MiddlewareHandler<AdminEnv> = (c, next) => {
  refuseToken(c)
  return next()
}

export const readOnlyToTokens: MiddlewareHandler<AdminEnv> = (c, next) => {
  if (c.req.method !== 'GET' && c.req.method !== 'HEAD') refuseToken(c)
  return next()
}
