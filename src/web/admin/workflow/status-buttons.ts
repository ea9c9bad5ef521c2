import { can } from '../../../domain/accounts/admin.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import type { Action } from '../../../domain/workflow/actions.ts'
import { actions } from '../../../domain/workflow/actions.ts'
import { editRefusal } from '../../../domain/workflow/editability.ts'
import { publishAtOf } from '../../../domain/workflow/later-approval.ts'
import type { ActionFacts } from '../../../domain/workflow/states.ts'
import { actionRefusal, passesGate } from '../../../domain/workflow/workflow.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { problemMessage } from '../../../i18n/problems/word.ts'
import { laterApprovalWording } from '../../../i18n/workflow/later-approval.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import type { Attributes } from '../../attributes.ts'
import { confirmFirst } from '../confirm.ts'
import { editPath } from '../paths.ts'
import { postTo, type StatusScreen } from './screens.ts'
import { type DialogAction, dialogs, hasDialog } from './workflow-dialog.ts'

/** In the order of the bar, which ends with the step forward. */
const looks: Record<Action, { icon: string; style: string }> = {
  archive: { icon: 'archive', style: 'button-quiet' },
  withdraw: { icon: 'undo-2', style: '' },
  revise: { icon: 'pencil', style: '' },
  restore: { icon: 'archive-restore', style: 'button-primary' },
  pickup: { icon: 'hand', style: '' },
  reject: { icon: 'x', style: 'button-danger' },
  approve: { icon: 'check', style: 'button-primary' },
  'submit-for-review': { icon: 'send', style: 'button-primary' },
}

/** Without JavaScript these buttons leave the page, so they send the form with its unsaved typing. */
export const sendsTyping = [...actions.filter(passesGate), ...dialogs]

export interface StatusButton {
  action: Action | DialogAction | 'cancel-approval'
  label: string
  icon: string
  attrs: Attributes
  form: Attributes
  /** Set on a button that is shown disabled. */
  whyNot: string | null
}

/** Most closed actions have no button. These keep a disabled one, because the admin would look for it. */
function explanation(lang: Lang, file: FounderFile, action: Action, refusal: Refusal): string | null {
  const [problem] = refusal.problems
  if (action === 'archive' && refusal.code === 'INVALID_TRANSITION') {
    const { archiveUnderReview, archiveWhileWaiting } = workflowWording[lang]
    return file.status === 'under-review' ? archiveUnderReview : archiveWhileWaiting
  }
  const isExplained = problem.code === 'PENDING_DELIVERIES' || problem.code === 'SECOND_REVIEWER_REQUIRED'
  return isExplained ? problemMessage(lang, problem) : null
}

function question(lang: Lang, file: FounderFile, action: Action): Attributes {
  const t = workflowWording[lang]
  if (action === 'revise') {
    return confirmFirst({ title: t.offlineTitle, text: t.reviseQuestion, proceed: t.actions.revise })
  }
  if (action !== 'pickup' || !file.holder) return {}
  const text = t.takeOverQuestion(isolate(file.holder.actorName))
  return confirmFirst({ title: t.takeOverTitle, text, proceed: t.takeOver })
}

/** Beside Approve: Approve for later, or the button that calls it off. */
function laterButtons(
  lang: Lang,
  file: FounderFile,
  facts: ActionFacts,
  screen: StatusScreen,
): StatusButton[] {
  const t = laterApprovalWording[lang]
  const button = (action: StatusButton['action']): Pick<StatusButton, 'action' | 'attrs' | 'whyNot'> => ({
    action,
    attrs: { id: `action-${action}`, class: 'button', 'data-qc': action },
    whyNot: null,
  })
  if (publishAtOf(file)) {
    if (!can(facts.actor, 'files.publish') || editRefusal(file, facts.actor)) return []
    const form = postTo(file, 'cancel-approval', screen)
    return [{ ...button('cancel-approval'), label: t.cancel, icon: 'calendar-x', form }]
  }
  if (actionRefusal(file, 'approve', facts)) return []
  const later = button('approve-later')
  const opens = {
    'data-saves-first': true,
    'data-awaits-uploads': true,
    'data-open': '#approve-later-dialog',
  }
  const form = { method: 'get', action: `${editPath(file)}/approve-later` }
  return [{ ...later, attrs: { ...later.attrs, ...opens }, label: t.title, icon: 'calendar-clock', form }]
}

export function statusButtons(
  lang: Lang,
  file: FounderFile,
  facts: ActionFacts,
  screen: StatusScreen,
): StatusButton[] {
  const t = workflowWording[lang]
  return (Object.keys(looks) as Action[]).flatMap((action) => {
    const refusal = actionRefusal(file, action, facts)
    const whyNot = refusal && explanation(lang, file, action, refusal)
    if (refusal && !whyNot) return []
    const attrs = {
      id: `action-${action}`,
      class: `button ${looks[action].style}`.trim(),
      title: whyNot,
      'data-qc': `action-${action}`,
      // Unsaved typing would otherwise be left out of the review, or of what is published.
      'data-saves-first': !refusal && passesGate(action),
      'data-awaits-uploads': !refusal,
      'data-open': !refusal && hasDialog(action) && `#${action}-dialog`,
    }
    // Without JavaScript, a dialog is a page of its own.
    const form = hasDialog(action)
      ? { method: 'get', action: `${editPath(file)}/${action}` }
      : { ...postTo(file, action, screen), ...question(lang, file, action) }
    const label = action === 'pickup' && file.holder ? t.takeOver : t.actions[action]
    const button: StatusButton = { action, label, icon: looks[action].icon, attrs, form, whyNot }
    return action === 'approve' ? [...laterButtons(lang, file, facts, screen), button] : [button]
  })
}
