import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { readInput } from '../../domain/input.ts'
import { Refusal, refuseIfAny } from '../../domain/refusal.ts'
import type { revisionBody, Sent } from '../../domain/shape.ts'
import { requireEditable } from '../../domain/workflow/editability.ts'
import { cancellationOf } from '../../domain/workflow/later-approval.ts'
import { refuseIfStale } from '../../domain/workflow/workflow.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { laterApprovalWording } from '../../i18n/workflow/later-approval.ts'
import type { App } from '../app.ts'
import { changeFile } from '../files/change-file.ts'

/** Calls off an approval for later. The file stays under review. */
export function cancelApproval(
  app: App,
  actor: Admin,
  ref: string,
  body: Sent<typeof revisionBody>,
): Promise<FounderFile> {
  requirePermission(actor, 'files.publish')
  return changeFile(app, actor, ref, async (file) => {
    requireEditable(file, actor)
    const audit = cancellationOf(file)
    if (audit.length === 0)
      throw new Refusal([wordedProblem(null, 'INVALID_TRANSITION', laterApprovalWording, (t) => t.noneWaits)])
    const input = readInput()
    refuseIfStale(input, body, file)
    refuseIfAny(input.problems)
    return { file, audit }
  })
}
