import { createMiddleware } from 'hono/factory'
import { Refusal } from '../../../../domain/refusal.ts'
import { accountProblems } from '../../../../i18n/accounts/problems.ts'
import { wordedProblem } from '../../../../i18n/wording.ts'
import type { WebContext, WebEnv } from '../../../env.ts'

const safeMethods = new Set(['GET', 'HEAD', 'OPTIONS'])

function isFromThisSite(c: WebContext): boolean {
  const { publicUrl, hasPublicUrl } = c.var.app.settings
  const origin = c.req.header('Origin')
  if (origin && origin !== 'null') {
    return origin === publicUrl || (!hasPublicUrl && origin === new URL(c.req.url).origin)
  }
  const site = c.req.header('Sec-Fetch-Site')
  if (site) return site === 'same-origin'
  // A request with no Origin and no cookie is from a script, and has no session that could be misused.
  return !origin && !c.req.header('Cookie')
}

/** Hono's own CSRF middleware checks only form bodies. This checks every unsafe request. */
export const sameOrigin = createMiddleware<WebEnv>((c, next) => {
  if (safeMethods.has(c.req.method) || isFromThisSite(c)) return next()
  const { publicUrl } = c.var.app.settings
  throw new Refusal(
    [wordedProblem(null, 'FOREIGN_ORIGIN', accountProblems, (t) => t.foreignOrigin(publicUrl))],
    'FORBIDDEN',
  )
})
