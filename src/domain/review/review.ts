import { type Admin, can } from '../accounts/admin.ts'
import type { FounderFile, Status, Step } from '../files/file.ts'
import type { AuditRecord } from '../history/audit.ts'

export const reviewActions = ['submit-for-review', 'pickup', 'approve', 'reject', 'dismiss-banner'] as const

export type Review = Pick<FounderFile, 'submission' | 'holder' | 'rejection'>

/** An audit row, with its actor's account as it is today. */
export type ReviewRecord = AuditRecord & { actor: Pick<Admin, 'role' | 'isActive'> }

function step(record: AuditRecord): Step {
  return { actorId: record.actorId, actorName: record.actorName, at: record.occurredAt }
}

/** The file has no column for its submitter, holder or rejection: the newest audit row of each action tells. */
export function reviewState(status: Status, newest: readonly ReviewRecord[]): Review {
  const [submit, pickup, approve, reject, dismiss] = reviewActions.map((action) =>
    newest.find((record) => record.action === action),
  )
  const followsRejection = (record: AuditRecord | undefined): boolean => (record?.id ?? 0) > (reject?.id ?? 0)
  const isInReview = status === 'ready-for-review' || status === 'under-review'
  const mayStillReview = pickup?.actor.isActive && can(pickup.actor, 'files.publish')
  return {
    submission: submit && isInReview ? step(submit) : null,
    holder: mayStillReview && status === 'under-review' ? step(pickup) : null,
    rejection:
      reject && !followsRejection(approve) && !followsRejection(dismiss)
        ? { ...step(reject), comment: reject.reason ?? '', isAnswered: followsRejection(submit) }
        : null,
  }
}
