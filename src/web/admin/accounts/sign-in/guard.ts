import type { MiddlewareHandler } from 'hono'
import { createMiddleware } from 'hono/factory'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { type Permission, requirePermission } from '../../../../domain/accounts/admin.ts'
import { actingThrough } from '../../../../domain/accounts/token.ts'
import { Refusal } from '../../../../domain/refusal.ts'
import { wanted } from '../../../respond.ts'
import { bearerOf, requireToken } from './bearer.ts'
import { signInPath } from './return-path.ts'
import { recordActivity, type SessionContext, type SessionEnv, sessionAt } from './session.ts'

export const twoStepPath = '/admin/profile/two-step'

function isPageVisit(c: SessionContext): boolean {
  return wanted(c) === 'page' && (c.req.method === 'GET' || c.req.method === 'HEAD')
}

function refuseSignedOut(c: SessionContext): Response {
  if (isPageVisit(c)) return c.redirect(signInPath(c.req.url), 303)
  c.header('X-Sign-In', signInPath(c.req.header('HX-Current-URL') ?? c.req.header('Referer')))
  if (wanted(c) !== 'fragment') throw Refusal.of('UNAUTHENTICATED', {})
  // htmx also swaps in error answers, which would replace the tab that holds what the editor typed.
  return c.body(null, 401, { 'HX-Reswap': 'none' })
}

async function admitScript(c: SessionContext, secret: string): Promise<void> {
  const { owner, token, hasTotp } = await requireToken(c, secret)
  c.set('admin', actingThrough(owner, token))
  c.set('lang', owner.lang)
  if (c.var.app.settings.requireTotp && !hasTotp) throw accountRefusal(null, 'TOTP_REQUIRED', 'FORBIDDEN')
}

export const signedInOnly = createMiddleware<SessionEnv>(async (c, next) => {
  const secret = bearerOf(c)
  if (secret) return admitScript(c, secret).then(next)
  const stored = sessionAt(c, 'signed-in')
  if (!stored) return refuseSignedOut(c)
  c.set('admin', stored.admin)
  c.set('lang', stored.admin.lang)
  if (!c.req.header('X-Background')) recordActivity(c, stored)
  const mustSetUpTotp = c.var.app.settings.requireTotp && !stored.hasTotp && c.req.path !== twoStepPath
  if (!mustSetUpTotp) return next()
  if (isPageVisit(c)) return c.redirect(twoStepPath, 303)
  throw accountRefusal(null, 'TOTP_REQUIRED', 'FORBIDDEN')
})

export function needs(permission: Permission): MiddlewareHandler<SessionEnv> {
  return (c, next) => {
    requirePermission(c.var.admin, permission)
    return next()
  }
}
