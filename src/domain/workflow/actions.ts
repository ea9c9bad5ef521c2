import * as v from 'valibot'
import type { Permission } from '../accounts/admin.ts'
import { textRules } from '../files/field-rules.ts'
import type { FounderFile, Status } from '../files/file.ts'
import type { AuditEventType } from '../history/audit.ts'
import type { Body, Input } from '../input.ts'
import { problem } from '../problems.ts'
import { Refusal } from '../refusal.ts'
import { about, field, fieldReader, flag, type Shape, text } from '../shape.ts'
import { type Consequences, submitter } from './consequences.ts'
import { approveBody } from './publish-at.ts'
import type { Guard } from './states.ts'

/** One action of the workflow. The guards, stamps and consequences of its two states apply as well. */
export interface ActionRule extends Consequences {
  needs: Permission
  from: readonly Status[]
  to: Status
  guard?: Guard
  /** The keys that its request may have. The OpenAPI document lists them. */
  takes?: Shape
  /** Reads the request, and gives what to set on the file and the reason for its audit row. */
  read?(input: Input, body: Body, file: FounderFile): Partial<FounderFile> & { reason?: string | null }
  /** Its audit row is a `status-transition`, unless this says otherwise. */
  auditedAs?: AuditEventType
}

export const acknowledgements = ['acknowledgeRemoval', 'acknowledgeRestoreWindow'] as const

const acknowledgement = field(v.literal(true), (input, name, value) => {
  const isTicked = input.flag(name, value ?? null)
  if (isTicked === false || isTicked === null)
    input.problems.push(problem(name, 'ACKNOWLEDGEMENT_REQUIRED', {}))
})
const rejectBody = { comment: text(textRules.comment) }
const archiveBody = {
  acknowledgeRemoval: acknowledgement,
  acknowledgeRestoreWindow: acknowledgement,
  revokeLinks: about(flag, 'Also ends the download links that leads were emailed.'),
  reason: text(textRules.reason),
}

const rules = {
  'submit-for-review': { needs: 'files.edit', from: ['draft', 'needs-updates'], to: 'ready-for-review' },
  pickup: {
    needs: 'files.publish',
    from: ['ready-for-review', 'under-review'],
    to: 'under-review',
    guard: (file, { actor }) =>
      file.holder?.actorId === actor.id ? Refusal.of('INVALID_TRANSITION', { status: file.status }) : null,
    auditedAs: 'review-picked-up',
  },
  approve: {
    needs: 'files.publish',
    from: ['under-review'],
    to: 'published',
    takes: approveBody,
    email: { about: 'approved', to: submitter },
  },
  reject: {
    needs: 'files.publish',
    from: ['under-review'],
    to: 'needs-updates',
    takes: rejectBody,
    read: (input, body) => ({ reason: fieldReader(input, rejectBody, body)('comment') }),
    event: 'founder-file.rejected',
    email: { about: 'rejected', to: submitter },
  },
  withdraw: { needs: 'files.edit', from: ['ready-for-review', 'under-review'], to: 'draft' },
  revise: { needs: 'files.edit', from: ['published'], to: 'needs-updates', event: 'founder-file.revised' },
  archive: {
    needs: 'files.edit',
    from: ['draft', 'needs-updates', 'published'],
    to: 'archived',
    takes: archiveBody,
    read(input, body, file) {
      const read = fieldReader(input, archiveBody, body)
      for (const name of acknowledgements) read(name)
      const revokesLinks = read('revokeLinks')
      return {
        linksRevokedRevision: revokesLinks ? file.revision : file.linksRevokedRevision,
        reason: read('reason'),
      }
    },
  },
  restore: {
    needs: 'files.edit',
    from: ['archived'],
    to: 'draft',
    auditedAs: 'restored',
    event: 'founder-file.restored',
  },
} satisfies Record<string, ActionRule>

export type Action = keyof typeof rules
export const actionRules: Record<Action, ActionRule> = rules
export const actions = Object.keys(rules) as Action[]

export function actionsInto(...statuses: Status[]): Action[] {
  return actions.filter((action) => statuses.includes(actionRules[action].to))
}
