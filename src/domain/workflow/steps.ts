import type { Admin } from '../accounts/admin.ts'
import { textRules } from '../files/field-rules.ts'
import { diffFields, toFields } from '../files/fields.ts'
import type { FounderFile } from '../files/file.ts'
import type { Body, Input } from '../input.ts'
import { problem } from '../problems.ts'
import type { Instant } from '../time.ts'
import { type Action, type Change, moveTo, transitions } from './workflow.ts'

interface StepContext {
  /** Gathers what is wrong with the body. */
  input: Input
  body: Body
  actor: Admin
  now: Instant
}

/** What an action sets beside the status, and the reason that its audit row gets. */
type Effect = (file: FounderFile, context: StepContext) => Partial<FounderFile> & { reason?: string | null }

export const acknowledgements = ['acknowledgeRemoval', 'acknowledgeRestoreWindow'] as const

const effects: Partial<Record<Action, Effect>> = {
  approve: (file, { now }) => ({
    publishedAt: file.publishedAt ?? now,
    publishedRevision: file.revision + 1,
  }),
  reject: (_file, { input, body }) => ({
    reason: input.checkedText('comment', body.comment, textRules.comment),
  }),
  archive: (file, { input, body, actor, now }) => {
    for (const name of acknowledgements) {
      const isTicked = input.flag(name, body[name] ?? null)
      if (isTicked === false || isTicked === null)
        input.problems.push(problem(name, 'ACKNOWLEDGEMENT_REQUIRED', {}))
    }
    return {
      archivedAt: now,
      archivedBy: actor.id,
      // An archived file would otherwise hold its category's featured slot for ever.
      isFeatured: false,
      linksRevokedRevision: input.flag('revokeLinks', body.revokeLinks)
        ? file.revision
        : file.linksRevokedRevision,
      reason: input.checkedText('reason', body.reason, textRules.reason),
    }
  },
  restore: () => ({ archivedAt: null, archivedBy: null }),
}

/** The file after an action that the workflow allows. */
export function takeStep(file: FounderFile, action: Action, context: StepContext): Change {
  const { reason = null, ...set } = effects[action]?.(file, context) ?? {}
  const moved = moveTo({ ...file, ...set }, transitions[action].to, action, reason)
  return { file: moved.file, audit: [...diffFields(toFields(file), toFields(moved.file)), ...moved.audit] }
}
