import { type Admin, can } from '../accounts/admin.ts'
import type { DoneBy, FounderFile, Status } from '../files/file.ts'
import type { AuditRecord } from '../history/audit.ts'
import { actionsInto } from '../workflow/actions.ts'
import { approveLater, readLaterApproval } from '../workflow/later-approval.ts'

const submits = actionsInto('ready-for-review')
const pickups = actionsInto('under-review')
/** Each of these ends the banner of an earlier rejection. */
const bannerEnds = [...actionsInto('published'), approveLater, 'dismiss-banner']

export const reviewActions = [...submits, ...pickups, 'reject', ...bannerEnds]

export type Review = Pick<FounderFile, 'submission' | 'holder' | 'rejection' | 'lastLaterApproval'>

/** An audit row, with its actor's account as it is today. */
export type ReviewRecord = AuditRecord & { actor: Pick<Admin, 'role' | 'isActive'> }

function doneBy(record: AuditRecord): DoneBy {
  return { actorId: record.actorId, actorName: record.actorName, at: record.occurredAt }
}

/** The file has no column for its submitter, holder or rejection: its audit rows, newest first, tell. */
export function reviewState(status: Status, records: readonly ReviewRecord[]): Review {
  const [submit, pickup, reject, bannerEnd] = [submits, pickups, ['reject'], bannerEnds].map((names) =>
    records.find(({ action }) => names.some((name) => name === action)),
  )
  const followsRejection = (record: AuditRecord | undefined): boolean => (record?.id ?? 0) > (reject?.id ?? 0)
  const later = status === 'under-review' && records.find(({ action }) => action === approveLater)
  const isInReview = status === 'ready-for-review' || status === 'under-review'
  const mayStillReview = pickup?.actor.isActive && can(pickup.actor, 'files.publish')
  return {
    submission: submit && isInReview ? doneBy(submit) : null,
    holder: mayStillReview && status === 'under-review' ? doneBy(pickup) : null,
    rejection:
      reject && !followsRejection(bannerEnd)
        ? { ...doneBy(reject), comment: reject.reason ?? '', isAnswered: followsRejection(submit) }
        : null,
    lastLaterApproval: later
      ? { ...doneBy(later), revision: later.revision, ...readLaterApproval(later) }
      : null,
  }
}
