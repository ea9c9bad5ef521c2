import { takeNotices } from '../../../db/workflow/notices.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { formatFileNumber } from '../../../i18n/format.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import type { AdminContext } from '../../env.ts'
import { toast } from '../components.ts'

/** Toasts for the admin's submissions that someone sent back to draft. Each is given once, so show them. */
export async function noticeToasts(c: AdminContext, db = c.var.app.db): Promise<string> {
  const { admin, lang } = c.var
  const notices = await takeNotices(db, admin.id)
  return notices
    .map(({ actorName, fileNumber }) =>
      workflowWording[lang].sentBack(isolate(actorName), formatFileNumber(lang, fileNumber)),
    )
    .map((text) => toast(lang, text, { 'data-sticky': true }))
    .join('')
}
