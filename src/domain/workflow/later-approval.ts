import type { Admin } from '../accounts/admin.ts'
import type { FounderFile, LaterApproval } from '../files/file.ts'
import type { AuditEntry } from '../history/audit.ts'
import type { WordedProblem } from '../problems.ts'
import type { Instant } from '../time.ts'
import { reviewerOrLeads } from './consequences.ts'
import type { Change } from './workflow.ts'

// Approve for later has no state and no column. Like the holder, it is read from the file's audit rows.

/** The `action` of the rows that tell of one and of its failure. */
export const approveLater = 'approve-later'

/** The one that waits for its time, or that has failed with nothing done to the file since. */
export function laterApprovalOf({ lastLaterApproval, revision }: FounderFile): LaterApproval | null {
  return lastLaterApproval?.revision === revision ? lastLaterApproval : null
}

/** When the file is to be published, if it is. */
export function publishAtOf(file: FounderFile): Instant | null {
  const approval = laterApprovalOf(file)
  return approval?.problems.length === 0 ? approval.publishAt : null
}

export function readLaterApproval({
  eventType,
  fromValue,
  toValue,
}: AuditEntry): Pick<LaterApproval, 'publishAt' | 'problems'> {
  return {
    publishAt: fromValue ?? toValue ?? '',
    problems: eventType === 'approval-failed' ? JSON.parse(toValue ?? '[]') : [],
  }
}

export function scheduleApproval(file: FounderFile, publishAt: Instant, { token }: Admin): Change {
  return {
    file,
    audit: [{ eventType: 'approval-scheduled', action: approveLater, toValue: publishAt }],
    consequences: [
      {
        jobs: ({ id: fileId, revision }) => [
          {
            kind: 'approve-later',
            payload: { fileId, revision, tokenId: token?.id },
            lane: 'approvals',
            fileId,
            dueAt: publishAt,
          },
        ],
      },
    ],
  }
}

/** The row with which any other change says that it has ended a waiting approval. */
export function cancellationOf(file: FounderFile): AuditEntry[] {
  const publishAt = publishAtOf(file)
  return publishAt ? [{ eventType: 'approval-cancelled', fromValue: publishAt }] : []
}

export function failApproval(file: FounderFile, problems: WordedProblem[]): Change {
  const entry: AuditEntry = {
    eventType: 'approval-failed',
    action: approveLater,
    fromValue: publishAtOf(file),
    toValue: JSON.stringify(problems),
    reason: problems.map(({ messages }) => messages.en).join('\n'),
  }
  return { file, audit: [entry], consequences: [{ email: { about: 'not-published', to: reviewerOrLeads } }] }
}
