import { type Admin, can, type Permission } from '../accounts/admin.ts'
import type { FounderFile, Status } from '../files/file.ts'
import type { AuditEntry } from '../history/audit.ts'
import { problem } from '../problems.ts'
import { Refusal } from '../refusal.ts'
import type { Instant } from '../time.ts'
import { archivedRefusal, restorableUntil } from './archive.ts'
import { lockRefusal } from './editability.ts'

interface Transition {
  from: readonly Status[]
  to: Status
  needs: Permission
}

export const transitions = {
  'submit-for-review': { from: ['draft', 'needs-updates'], to: 'ready-for-review', needs: 'files.edit' },
  pickup: { from: ['ready-for-review', 'under-review'], to: 'under-review', needs: 'files.publish' },
  approve: { from: ['under-review'], to: 'published', needs: 'files.publish' },
  reject: { from: ['under-review'], to: 'needs-updates', needs: 'files.publish' },
  withdraw: { from: ['ready-for-review', 'under-review'], to: 'draft', needs: 'files.edit' },
  revise: { from: ['published'], to: 'needs-updates', needs: 'files.edit' },
  archive: { from: ['draft', 'needs-updates', 'published'], to: 'archived', needs: 'files.edit' },
  restore: { from: ['archived'], to: 'draft', needs: 'files.edit' },
} as const satisfies Record<string, Transition>

export type Action = keyof typeof transitions
export const actions = Object.keys(transitions) as Action[]

/** All that decides, beside the file itself, whether an action is open. */
export interface ActionFacts {
  actor: Admin
  now: Instant
  pendingDeliveries: number
  requireSecondReviewer: boolean
}

/** A file after a decision, with the audit rows that tell of it. No rows means no change. */
export interface Change {
  file: FounderFile
  audit: AuditEntry[]
}

type Guard = (file: FounderFile, facts: ActionFacts) => Refusal | null

const guards: Partial<Record<Action, Guard>> = {
  pickup: (file, { actor }) =>
    file.holder?.actorId === actor.id ? Refusal.of('INVALID_TRANSITION', { status: file.status }) : null,
  approve: (file, { actor, requireSecondReviewer }) =>
    requireSecondReviewer && file.submission?.actorId === actor.id
      ? new Refusal([problem(null, 'SECOND_REVIEWER_REQUIRED', {})], 'FORBIDDEN')
      : lockRefusal(file, actor),
  reject: (file, { actor }) => lockRefusal(file, actor),
  withdraw: (file, { actor }) => lockRefusal(file, actor),
  archive: (_file, { pendingDeliveries: count }) =>
    count > 0 ? Refusal.of('PENDING_DELIVERIES', { count }) : null,
  restore: (file, { now }) => {
    const until = restorableUntil(file.archivedAt ?? now)
    return now > until ? Refusal.of('RESTORE_WINDOW_CLOSED', { restorableUntil: until }) : null
  },
}

function appliesTo(action: Action, file: FounderFile): boolean {
  const { from }: Transition = transitions[action]
  return from.includes(file.status)
}

/** Why the action is closed, if it is. The role comes first, then the state, then the holder. */
export function actionRefusal(file: FounderFile, action: Action, facts: ActionFacts): Refusal | null {
  if (!can(facts.actor, transitions[action].needs)) return Refusal.of('FORBIDDEN', {})
  if (!appliesTo(action, file)) {
    return archivedRefusal(file) ?? Refusal.of('INVALID_TRANSITION', { status: file.status })
  }
  return guards[action]?.(file, facts) ?? null
}

export function allowedActions(file: FounderFile, facts: ActionFacts): Action[] {
  return actions.filter((action) => appliesTo(action, file) && !actionRefusal(file, action, facts))
}

/** Moves the file to a status. Leaving draft locks its slug for good. */
export function moveTo(
  file: FounderFile,
  status: Status,
  action: Action | 'edit',
  reason: string | null,
): Change {
  const eventType =
    action === 'pickup' ? 'review-picked-up' : action === 'restore' ? 'restored' : 'status-transition'
  return {
    file: { ...file, status, slugState: 'locked' },
    audit: [{ eventType, action, fromValue: file.status, toValue: status, reason }],
  }
}
