import type { Refusal } from '../../domain/refusal.ts'
import { refusalPageWording } from '../../i18n/admin/refusal-page.ts'
import { bodyEntries } from '../body.ts'
import type { AdminContext, WebContext } from '../env.ts'
import { refusalMessages, refusalStatus } from '../refusals.ts'
import { adminPage, adminView, barePage } from './render.ts'

export function refusalAlert(c: WebContext | AdminContext, refusal: Refusal): string {
  return adminView(c, 'refusal', { code: refusal.code, messages: refusalMessages(c.var.lang, refusal) })
}

function isSignedIn(c: WebContext | AdminContext): c is AdminContext {
  return 'admin' in c.var
}

type Unsent = Views['admin/refusal-page']['unsent']

/** After a server error or an expired session, the page offers the form again so that no typing is lost. */
async function unsentForm(c: WebContext | AdminContext, status: number): Promise<Unsent> {
  const isForm = c.req.header('Content-Type')?.startsWith('application/x-www-form-urlencoded')
  if (!isForm || (status !== 401 && status < 500)) return null
  const entries = await bodyEntries(c).catch(() => [])
  if (entries.length === 0 || entries.some(([name]) => /password|code|token/i.test(name))) return null
  const { pathname, search } = new URL(c.req.url)
  const fields = entries.map(([name, value]) => ({ name, value: String(value) }))
  return { action: pathname + search, fields }
}

export async function refusalPage(c: WebContext | AdminContext, refusal: Refusal): Promise<string> {
  const t = refusalPageWording[c.var.lang]
  const status = refusalStatus(refusal)
  const title = status === 404 ? t.missing : status < 500 ? t.refused : t.failed
  const body = adminView(c, 'refusal-page', {
    t,
    title,
    alert: refusalAlert(c, refusal),
    isSignedOut: status === 401,
    unsent: await unsentForm(c, status),
  })
  return isSignedIn(c) ? adminPage(c, { title, body }) : barePage(c, { title, body })
}
