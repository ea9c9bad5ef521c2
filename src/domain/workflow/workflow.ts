import { can } from '../accounts/admin.ts'
import { diffFields, toFields } from '../files/fields.ts'
import type { FounderFile } from '../files/file.ts'
import type { AuditEntry } from '../history/audit.ts'
import { type Body, type Input, readInput, readRevision } from '../input.ts'
import { problem } from '../problems.ts'
import { Refusal, refuseIfAny } from '../refusal.ts'
import { type Action, type ActionRule, actionRules, actions } from './actions.ts'
import { archivedRefusal } from './archive-windows.ts'
import type { Consequences } from './consequences.ts'
import { type GateFacts, gateProblems } from './gate.ts'
import { cancellationOf, scheduleApproval } from './later-approval.ts'
import { readPublishAt } from './publish-at.ts'
import { type ActionFacts, states } from './states.ts'

// The two ways in which a file's status changes are here: `takeAction` and `moveAfterEdit`.

/** A file after a decision, with the audit rows that tell of it. No rows means no change. */
export interface Change {
  file: FounderFile
  audit: AuditEntry[]
  consequences?: Consequences[]
}

type Doer = Pick<ActionFacts, 'actor' | 'now'>

export function passesGate(action: Action): boolean {
  return states[actionRules[action].to].hasGate === true
}

/** Why the action is closed, if it is. The role comes first, then the state, then the guards. */
export function actionRefusal(file: FounderFile, action: Action, facts: ActionFacts): Refusal | null {
  const { needs, from, to, guard } = actionRules[action]
  if (!can(facts.actor, needs)) return Refusal.of('FORBIDDEN', {})
  if (!from.includes(file.status)) {
    return archivedRefusal(file) ?? Refusal.of('INVALID_TRANSITION', { status: file.status })
  }
  const guards = to === file.status ? [guard] : [guard, states[to].entryGuard, states[file.status].exitGuard]
  return guards.reduce<Refusal | null>((refusal, each) => refusal ?? each?.(file, facts) ?? null, null)
}

export function allowedActions(file: FounderFile, facts: ActionFacts): Action[] {
  // Asking only about those that start here saves making a refusal, with its stack trace, for the rest.
  return actions.filter(
    (action) => actionRules[action].from.includes(file.status) && !actionRefusal(file, action, facts),
  )
}

function move(
  file: FounderFile,
  rule: Omit<ActionRule, 'needs' | 'from'>,
  entry: Pick<AuditEntry, 'action' | 'reason'>,
  by: Doer,
): Change {
  const { to, auditedAs: eventType = 'status-transition' } = rule
  const stamps = { ...states[file.status].exitStamps, ...states[to].entryStamps?.(file, by) }
  return {
    // Leaving draft locks the slug for good.
    file: { ...file, ...stamps, status: to, slugState: 'locked' },
    audit: [{ eventType, ...entry, fromValue: file.status, toValue: to }],
    consequences: [states[to], rule],
  }
}

export function refuseIfStale(input: Input, body: Body, { revision }: FounderFile): void {
  if ((readRevision(input, body.revision) ?? revision) === revision) return
  throw new Refusal([problem('revision', 'STALE_REVISION', {})], 'EDIT_CONFLICT', { revision })
}

/** The file after an action. It throws the refusal if the action is closed, or the request or the gate fails. */
export function takeAction(
  file: FounderFile,
  action: Action,
  body: Body,
  facts: ActionFacts & GateFacts,
): Change {
  const refusal = actionRefusal(file, action, facts)
  if (refusal) throw refusal

  const input = readInput()
  refuseIfStale(input, body, file)
  const { reason = null, ...asked } = actionRules[action].read?.(input, body, file) ?? {}
  const publishAt = action === 'approve' ? readPublishAt(input, body, facts.now) : null
  refuseIfAny([...input.problems, ...(passesGate(action) ? gateProblems(file, facts) : [])])
  if (publishAt) return scheduleApproval(file, publishAt, facts.actor)

  const moved = move({ ...file, ...asked }, actionRules[action], { action, reason }, facts)
  const cancelled = action === 'approve' ? [] : cancellationOf(file)
  return {
    ...moved,
    audit: [...cancelled, ...diffFields(toFields(file), toFields(moved.file)), ...moved.audit],
  }
}

/** An edit, with the change of status that the file's state asks for, or the end of an approval for later. */
export function moveAfterEdit(edit: Change, by: Doer): Change {
  const { onEdit } = states[edit.file.status]
  if (!onEdit) return { ...edit, audit: [...edit.audit, ...cancellationOf(edit.file)] }
  const moved = move(edit.file, onEdit, { action: 'edit', reason: null }, by)
  return { ...moved, audit: [...edit.audit, ...moved.audit] }
}
