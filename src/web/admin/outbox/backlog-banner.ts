import { readBacklog } from '../../../actions/outbox/read-backlog.ts'
import { can } from '../../../domain/accounts/admin.ts'
import { type Backlog, overdueBacklog } from '../../../domain/outbox/backlog.ts'
import { backlogLine, backlogWording } from '../../../i18n/outbox/backlog.ts'
import type { AdminContext } from '../../env.ts'
import { adminView } from '../render.ts'

/** The dashboard's warning. While there is no backlog, `json` is null and `html` is empty. */
export async function backlogBanner(c: AdminContext): Promise<{ json: Backlog | null; html: string }> {
  const { app, admin, lang } = c.var
  const backlog = overdueBacklog(await readBacklog(app), app.clock.now())
  if (!backlog) return { json: null, html: '' }
  // A server's own words can name hosts and paths, so only those who may open Deliveries get them.
  const mayManage = can(admin, 'deliveries.manage')
  const kinds = backlog.kinds.map((each) => ({ ...each, lastError: mayManage ? each.lastError : null }))
  const html = adminView(c, 'outbox/backlog', {
    t: backlogWording[lang],
    count: backlog.count,
    since: backlog.since,
    lines: kinds.map((each) => ({ text: backlogLine(lang, each), error: each.lastError })),
    mayManage,
  })
  return { json: { ...backlog, kinds }, html }
}
