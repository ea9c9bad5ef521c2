import * as v from 'valibot'
import { gatherBody } from '../../actions/comments/gather-comments.ts'
import { can, roles } from '../../domain/accounts/admin.ts'
import { revisionBody, type Shape } from '../../domain/shape.ts'
import { type Action, actionRules, actions } from '../../domain/workflow/actions.ts'
import { passesGate } from '../../domain/workflow/workflow.ts'
import { workflowWording } from '../../i18n/workflow/workflow.ts'
import { editRefusals, file, fileChange } from './files.ts'
import { filePath, type Operation, type Subject } from './operation.ts'

const nameOf = (action: Action): string => action.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())

function operationOf(action: Action): Operation {
  const { needs, from, to, takes } = actionRules[action]
  const more: Shape = action === 'reject' ? gatherBody : {}
  const gate: Operation['refusals'] = passesGate(action)
    ? { 422: 'The file is not ready. `errors` names all that it lacks.' }
    : {}
  const waiting = to === 'archived' ? ' `PENDING_DELIVERIES`: emails to its leads still wait.' : ''
  return {
    route: `POST ${filePath}/${action}`,
    summary: workflowWording.en.actions[action],
    details: `From \`${from.join('`, `')}\` to \`${to}\`.`,
    role: roles.find((role) => can({ role }, needs)),
    body: v.object({ ...takes, ...more, ...revisionBody }),
    answers: { 200: file },
    refusals: {
      409: `\`INVALID_TRANSITION\`, \`FILE_LOCKED\`, or \`EDIT_CONFLICT\` for any older \`revision\`.${waiting}`,
      410: from.includes('archived') ? '`RESTORE_WINDOW_CLOSED`' : '`FILE_ARCHIVED`',
      ...gate,
    },
  }
}

/** The address of the form that asks for the action's details. */
function formOf(action: Action): Operation {
  const { summary, role, answers, refusals } = operationOf(action)
  return {
    route: `GET ${filePath}/${action}`,
    summary: `Check that ${summary} is open to you`,
    role,
    answers,
    refusals,
  }
}

export const workflow: Subject = {
  name: 'Workflow',
  description: 'The steps between a file’s six states. Each answers with the file.',
  role: 'editor',
  operations: {
    ...Object.fromEntries(actions.map((action) => [nameOf(action), operationOf(action)])),
    rejectForm: formOf('reject'),
    archiveForm: formOf('archive'),
    approveLaterForm: { ...formOf('approve'), route: `GET ${filePath}/approve-later` },
    cancelApproval: {
      ...fileChange,
      route: `POST ${filePath}/cancel-approval`,
      summary: 'Call off an approval for later',
      details: 'Any edit or action also calls it off.',
      role: 'reviewer',
      refusals: {
        ...editRefusals,
        409: '`INVALID_TRANSITION` if none waits, `FILE_LOCKED`, or `EDIT_CONFLICT` for any older `revision`.',
      },
    },
    dismissBanner: {
      route: `POST ${filePath}/dismiss-banner`,
      summary: 'Close the banner of a rejection',
      answers: { 200: file },
      refusals: {
        409: '`INVALID_TRANSITION`: the file has not been submitted again.',
        410: '`FILE_ARCHIVED`',
      },
    },
  },
}
