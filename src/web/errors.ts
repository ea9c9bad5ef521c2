import type { Context } from 'hono'
import { CommitUnknown } from '../db/errors.ts'
import { problem } from '../domain/problems.ts'
import { Refusal } from '../domain/refusal.ts'
import { isAdminPath } from '../domain/site/paths.ts'
import { Unavailable } from '../services/failures.ts'
import { refusalAlert, refusalPage } from './admin/refusal-views.ts'
import type { WebContext, WebEnv } from './env.ts'
import { isForAdmin } from './hosts.ts'
import { refusalJson, refusalMessages, refusalStatus } from './refusals.ts'
import { respond } from './respond.ts'
import { siteErrorPage } from './site/errors.ts'

/** Any error as the refusal that the user gets. It logs the unexpected ones, and sets `Retry-After`. */
export function asRefusal<Env extends WebEnv>(c: Context<Env>, error: unknown): Refusal {
  if (error instanceof Refusal) {
    if (error.code === 'RATE_LIMITED') c.header('Retry-After', String(error.details.seconds))
    return error
  }
  c.var.app.log.error({ err: error, requestId: c.var.requestId }, 'request failed')
  if (!(error instanceof Unavailable)) return Refusal.of('INTERNAL_ERROR', {})
  // A visitor may send the same form again, and is counted once. An admin could make a second file.
  if (error instanceof CommitUnknown && c.req.method !== 'GET' && isAdminPath(c.req.path))
    return new Refusal([problem(null, 'MAYBE_SAVED', {})], 'UNAVAILABLE')
  c.header('Retry-After', '5')
  return Refusal.of('UNAVAILABLE', {})
}

export function answerError(error: unknown, c: WebContext): Promise<Response> {
  const refusal = asRefusal(c, error)
  const status = refusalStatus(refusal)
  const { lang } = c.var
  const isAdmin = isForAdmin(c)
  const answers = {
    json: () => refusalJson(lang, refusal),
    fragment: () => {
      // The request's own target is not replaced, because it may hold what the user typed.
      c.header('HX-Retarget', '#alerts')
      c.header('HX-Reswap', 'innerHTML')
      return refusalAlert(c, refusal)
    },
    page: () =>
      isAdmin ? refusalPage(c, refusal) : siteErrorPage(c, status, refusalMessages(lang, refusal).join(' ')),
  }
  return respond(c, answers, status)
}
