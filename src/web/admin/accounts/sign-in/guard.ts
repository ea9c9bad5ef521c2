import type { MiddlewareHandler } from 'hono'
import { createMiddleware } from 'hono/factory'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { type Permission, requirePermission } from '../../../../domain/accounts/admin.ts'
import { Refusal } from '../../../../domain/refusal.ts'
import { wanted } from '../../../respond.ts'
import { signInPath } from './return-path.ts'
import { type AccessContext, type AccessEnv, recordActivity, sessionAt } from './session.ts'

export const twoStepPath = '/admin/profile/two-step'

function isPageVisit(c: AccessContext): boolean {
  return wanted(c) === 'page' && (c.req.method === 'GET' || c.req.method === 'HEAD')
}

function refuseSignedOut(c: AccessContext): Response {
  if (isPageVisit(c)) return c.redirect(signInPath(c.req.url), 303)
  c.header('X-Sign-In', signInPath(c.req.header('HX-Current-URL') ?? c.req.header('Referer')))
  if (wanted(c) !== 'fragment') throw Refusal.of('UNAUTHENTICATED', {})
  // htmx swaps refusals too, and the tab that it would replace holds what the editor typed.
  return c.body(null, 401, { 'HX-Reswap': 'none' })
}

export const signedInOnly = createMiddleware<AccessEnv>(async (c, next) => {
  const stored = sessionAt(c, 'signed-in')
  if (!stored) return refuseSignedOut(c)
  c.set('admin', stored.admin)
  c.set('lang', stored.admin.lang)
  if (!c.req.header('X-Background')) recordActivity(c, stored)
  const mustEnrol = c.var.app.settings.requireTotp && !stored.hasTotp && c.req.path !== twoStepPath
  if (!mustEnrol) return next()
  if (isPageVisit(c)) return c.redirect(twoStepPath, 303)
  throw accountRefusal(null, 'TOTP_REQUIRED', 'FORBIDDEN')
})

export function needs(permission: Permission): MiddlewareHandler<AccessEnv> {
  return (c, next) => {
    requirePermission(c.var.admin, permission)
    return next()
  }
}
