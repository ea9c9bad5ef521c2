import { getCookie, setCookie } from 'hono/cookie'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { providerOf } from '../../../../actions/accounts/provider.ts'
import type { Identity } from '../../../../domain/accounts/identity.ts'
import { sessionLimits } from '../../../../domain/accounts/session.ts'
import type { Lang } from '../../../../domain/lang.ts'
import { type Instant, minute, plus, second } from '../../../../domain/time.ts'
import { Unavailable } from '../../../../services/failures.ts'
import type { Challenge } from '../../../../services/oidc.ts'
import { realTime } from '../../../../services/real-time.ts'
import { seal, unseal } from '../../../../services/secrets/sealing.ts'
import { clientAddress } from '../../../client-address.ts'
import { rateLimit } from '../../../rate-limit.ts'
import { cookieOf, type SessionContext } from './session.ts'

// A browser's visit to the provider. What it is for travels in a sealed cookie, so any process can take the
// answer, and a signed-out visitor adds no row to the database.

/** `next` is the page to go on to. */
export type Errand = { next: string } & (
  | { kind: 'sign-in' }
  | { kind: 'invitation'; token: string }
  | { kind: 'link' | 'confirm'; sessionId: string }
)

interface Visit {
  errand: Errand
  challenge: Challenge
  lang: Lang
  expiresAt: Instant
}

const purpose = 'single-sign-on'
const failureCodes = { declined: 'SSO_DECLINED', spent: 'SSO_EXPIRED', faulty: 'SSO_FAILED' } as const
const answersFromAddress = rateLimit({ limit: 200, windowMs: 15 * minute })

function keep(c: SessionContext, value: string, lifetime: number): void {
  const { name, options } = cookieOf(c.var.app, 'ff_sso')
  setCookie(c, name, value, { ...options, maxAge: lifetime / second })
}

function refuseOutage(c: SessionContext, err: unknown): never {
  if (!(err instanceof Unavailable)) throw err
  c.var.app.log.error({ err }, 'The single sign-on provider is unavailable')
  throw accountRefusal(null, 'SSO_UNAVAILABLE', 'UNAVAILABLE')
}

/** Returns the provider's address, to which the browser must be sent. */
export async function beginVisit(c: SessionContext, errand: Errand): Promise<string> {
  const { app, lang } = c.var
  const asked = {
    // Otherwise whoever was last signed in at the provider, in this browser, would be linked without a question.
    signsInAgain: errand.kind !== 'sign-in',
    maxAge: errand.kind === 'confirm' ? sessionLimits.confirmation / second : undefined,
  }
  const provider = await providerOf(app)
  const { url, challenge } = await provider.begin(asked).catch((error) => refuseOutage(c, error))
  const visit: Visit = { errand, challenge, lang, expiresAt: plus(realTime(), sessionLimits.atProvider) }
  keep(c, seal(app.settings.secret, purpose, JSON.stringify(visit)), sessionLimits.atProvider)
  return url
}

/** The visit that this request comes back from, which it ends. Null if this browser did not begin it. */
export function takeVisit(c: SessionContext): Visit | null {
  const { app } = c.var
  const text = unseal(app.settings.secret, purpose, getCookie(c, cookieOf(app, 'ff_sso').name) ?? '')
  const visit: Visit | null = text ? JSON.parse(text) : null
  // With another state, the cookie is left for the tab that it belongs to.
  if (!visit || visit.challenge.state !== c.req.query('state')) return null
  keep(c, '', 0)
  return visit.expiresAt > realTime() ? visit : null
}

/** Who the provider says has come back. */
export async function identityFrom(c: SessionContext, { challenge }: Visit): Promise<Identity> {
  const { app } = c.var
  const address = clientAddress(c)
  answersFromAddress.take(app, address)
  const provider = await providerOf(app)
  const { search } = new URL(c.req.url)
  const answer = await provider.finish(search, challenge).catch((error) => refuseOutage(c, error))
  if ('identity' in answer) return answer.identity
  app.log.warn({ address, err: answer.reason }, 'Single sign-on failed')
  throw accountRefusal(null, failureCodes[answer.failure], 'UNAUTHENTICATED')
}
