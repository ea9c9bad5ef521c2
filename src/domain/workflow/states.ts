import type { Admin } from '../accounts/admin.ts'
import type { FounderFile, Status } from '../files/file.ts'
import type { NewJob } from '../outbox/jobs.ts'
import { linkScanJob } from '../outbox/new-jobs.ts'
import { problem } from '../problems.ts'
import { Refusal } from '../refusal.ts'
import type { Instant } from '../time.ts'
import { restorableUntil } from './archive-windows.ts'
import { type Consequences, editorialLeads, otherReviewers } from './consequences.ts'
import { lockRefusal } from './editability.ts'

/** All that decides, beside the file itself, whether an action is open. */
export interface ActionFacts {
  actor: Admin
  now: Instant
  pendingDeliveries: number
  requireSecondReviewer: boolean
}

export type Guard = (file: FounderFile, facts: ActionFacts) => Refusal | null

/** What holds for every way into a state or out of it, whichever action takes it. */
interface State extends Consequences {
  /** Only a file that passes the submit gate may enter. */
  hasGate?: boolean
  /** The public site answers for such a file in its own way, so its pages must be made again. */
  isKnownToSite?: boolean
  entryGuard?: Guard
  exitGuard?: Guard
  entryStamps?(file: FounderFile, by: Pick<ActionFacts, 'actor' | 'now'>): Partial<FounderFile>
  exitStamps?: Partial<FounderFile>
  /** Where an edit sends the file. Without it, the file stays. */
  onEdit?: Consequences & { to: 'draft' | 'needs-updates' }
}

export const states: Record<Status, State> = {
  draft: {},
  'ready-for-review': {
    hasGate: true,
    event: 'founder-file.submitted-for-review',
    email: { about: 'submitted', to: otherReviewers },
    onEdit: { to: 'draft' },
  },
  'under-review': {
    exitGuard: (file, { actor }) => lockRefusal(file, actor),
  },
  published: {
    // Asked again here, since a contract may have ended after Submit, or the holder may have edited.
    hasGate: true,
    isKnownToSite: true,
    entryGuard: (file, { actor, requireSecondReviewer }) =>
      requireSecondReviewer && file.submission?.actorId === actor.id
        ? new Refusal([problem(null, 'SECOND_REVIEWER_REQUIRED', {})], 'FORBIDDEN')
        : null,
    entryStamps: (file, { now }) => ({
      publishedAt: file.publishedAt ?? now,
      publishedRevision: file.revision + 1,
    }),
    event: 'founder-file.published',
    onEdit: {
      to: 'needs-updates',
      event: 'founder-file.content-updated',
      email: { about: 'taken-offline', to: editorialLeads },
    },
  },
  'needs-updates': {},
  archived: {
    isKnownToSite: true,
    entryGuard: (_file, { pendingDeliveries: count }) =>
      count > 0 ? Refusal.of('PENDING_DELIVERIES', { count }) : null,
    exitGuard(file, { now }) {
      const until = restorableUntil(file.archivedAt ?? now)
      return now > until ? Refusal.of('RESTORE_WINDOW_CLOSED', { restorableUntil: until }) : null
    },
    // An archived file would otherwise hold its category's featured slot for ever.
    entryStamps: (_file, { actor, now }) => ({ archivedAt: now, archivedBy: actor.id, isFeatured: false }),
    exitStamps: { archivedAt: null, archivedBy: null },
    event: 'founder-file.archived',
    jobs: archiveJobs,
  },
}

function archiveJobs({ id: fileId, sponsorId }: FounderFile): NewJob[] {
  if (!sponsorId) return [linkScanJob]
  return [
    linkScanJob,
    { kind: 'sponsor-archive-email', payload: { fileId, sponsorId }, lane: 'staff-mail', fileId },
  ]
}

export function editChangesStatus(file: Pick<FounderFile, 'status'>): boolean {
  return states[file.status].onEdit !== undefined
}

export function changesPublicSite(before: FounderFile, after: FounderFile): boolean {
  return before.status !== after.status && [before, after].some(({ status }) => states[status].isKnownToSite)
}
