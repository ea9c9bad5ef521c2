import { lockFile } from '../../db/files/load-file.ts'
import { appendAudit } from '../../db/history/audit.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { archivedRefusal } from '../../domain/workflow/archive-windows.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { workflowWording } from '../../i18n/workflow/workflow.ts'
import type { App } from '../app.ts'
import { transactChange } from '../files/change-file.ts'

/** Closes the reject banner for everyone. The revision stays, so that a reviewer's open Approve still works. */
export async function dismissBanner(app: App, actor: Admin, ref: string): Promise<FounderFile> {
  requirePermission(actor, 'files.edit')
  return transactChange(app, actor, async ({ trx, now }) => {
    const file = orNotFound(await lockFile(trx, ref))
    const archived = archivedRefusal(file)
    if (archived) throw archived
    if (!file.rejection) return file
    if (!file.rejection.isAnswered) {
      throw new Refusal([wordedProblem(null, 'INVALID_TRANSITION', workflowWording, (t) => t.bannerStays)])
    }
    const entry = { eventType: 'banner-dismissed', action: 'dismiss-banner' } as const
    await appendAudit(trx, { file, actor, now }, [entry])
    return { ...file, rejection: null }
  })
}
