import { actionFactsOf } from '../../../actions/workflow/action-facts.ts'
import type { Db } from '../../../db/database.ts'
import { together } from '../../../db/query/together.ts'
import { can } from '../../../domain/accounts/admin.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { langs } from '../../../domain/lang.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import { filePath } from '../../../domain/site/paths.ts'
import { laterApprovalOf } from '../../../domain/workflow/later-approval.ts'
import type { ActionFacts } from '../../../domain/workflow/states.ts'
import { actionRefusal } from '../../../domain/workflow/workflow.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { problemMessage } from '../../../i18n/problems/word.ts'
import { inBothZones, laterApprovalWording } from '../../../i18n/workflow/later-approval.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import type { AdminContext } from '../../env.ts'
import { publicHref } from '../../hosts.ts'
import type { ShownError } from '../components.ts'
import { isolated } from '../markup.ts'
import { previewPath } from '../paths.ts'
import { adminView, uiOf } from '../render.ts'
import { verdictWarnings } from '../review/warnings.ts'
import { noticeToasts } from './notices.ts'
import { fieldHref, postTo, type StatusScreen, screenPath } from './screens.ts'
import { type StatusButton, sendsTyping, statusButtons } from './status-buttons.ts'
import { statusLine } from './status-line.ts'
import { closedDialog, hasDialog } from './workflow-dialog.ts'

/** What came of the action that this bar answers. */
export interface Outcome {
  done?: string
  refusal?: Refusal
}

interface BarOptions extends Outcome {
  /** The form that holds the typing, on a page that may have no script. */
  formId?: string
  /** The screen shows the file's leads or history, so opening it must not pick the file up. */
  isOnlyLooking?: boolean
}

/**
 * A reviewer who opens a waiting file picks it up. The post carries the revision, so it is refused, and
 * takes nothing over, if another reviewer was quicker.
 */
function withPickupOnLoad(c: AdminContext, file: FounderFile, buttons: StatusButton[]): StatusButton[] {
  const isOpening = c.req.method === 'GET' && !c.req.header('X-Background')
  const awaitsReader = file.status === 'ready-for-review' && file.submission?.actorId !== c.var.admin.id
  return buttons.map((button) =>
    isOpening && awaitsReader && button.action === 'pickup'
      ? { ...button, form: { ...button.form, id: 'pickup-on-load', 'hx-trigger': 'load, submit' } }
      : button,
  )
}

/** With no script to save the typing first, these buttons send the form that holds it. */
function sendingForm(form: string | undefined, button: StatusButton): StatusButton {
  if (!form || button.whyNot || !sendsTyping.some((action) => action === button.action)) return button
  return { ...button, attrs: { ...button.attrs, form, name: 'intent', value: `act:${button.action}` } }
}

type Links = Views['admin/workflow/status-bar']['links']

function linksOf(c: AdminContext, file: FounderFile, facts: ActionFacts, screen: StatusScreen): Links {
  const isReviewable = file.status !== 'published' && (file.submission || file.publishedAt)
  const seesDeliveries = facts.pendingDeliveries > 0 && can(facts.actor, 'deliveries.manage')
  return {
    previews: langs.map((lang) => ({ lang, href: previewPath(file, lang) })),
    live: file.status === 'published' && publicHref(c.var.app.settings, filePath(c.var.lang, file.slug)),
    review: screen === 'edit' && isReviewable && screenPath(file, 'review'),
    edit: screen === 'review' && screenPath(file, 'edit'),
    deliveries: seesDeliveries && `/admin/deliveries?file=${file.id}`,
  }
}

function rejectBanner(c: AdminContext, file: FounderFile, screen: StatusScreen): string {
  const { rejection } = file
  if (!rejection) return ''
  const t = workflowWording[c.var.lang]
  return adminView(c, 'workflow/reject-banner', {
    t,
    rejection,
    title: t.rejectedBy(isolated(rejection.actorName), uiOf(c).ago(rejection.at)),
    closeForm: rejection.isAnswered && !file.archivedAt && postTo(file, 'dismiss-banner', screen),
  })
}

/** Why an approval for later did not publish the file. */
function failureBanner(c: AdminContext, file: FounderFile): string {
  const { lang, admin } = c.var
  const approval = laterApprovalOf(file)
  if (!approval?.problems.length) return ''
  const when = inBothZones(lang, approval.publishAt, admin.timeZone)
  return uiOf(c).banner({
    tone: 'danger',
    title: laterApprovalWording[lang]['approval-failed'](isolate(approval.actorName), when),
    text: approval.problems.map(({ messages }) => messages[lang]).join(' '),
    attrs: { 'data-qc': 'approval-failed' },
  })
}

function gateErrors(c: AdminContext, file: FounderFile, refusal: Refusal | undefined): ShownError[] {
  return (refusal?.problems ?? []).map((problem) => ({
    field: problem.field,
    message: problemMessage(c.var.lang, problem),
    href: problem.field ? fieldHref(file, problem.field) : undefined,
  }))
}

async function readFacts(
  c: AdminContext,
  db: Db,
  file: FounderFile,
  screen: StatusScreen,
): Promise<{ facts: ActionFacts; warnings: string }> {
  const facts = await actionFactsOf(c.var.app, c.var.admin, file, db)
  // The review screen shows the warnings itself.
  const warns = screen === 'edit' && !actionRefusal(file, 'approve', facts)
  return { facts, warnings: warns ? await verdictWarnings(c, file, db) : '' }
}

export async function statusBar(
  c: AdminContext,
  file: FounderFile,
  screen: StatusScreen = 'edit',
  { done, refusal, formId, isOnlyLooking }: BarOptions = {},
): Promise<string> {
  const { app, lang } = c.var
  const [{ facts, warnings }, notices] = await together(app.db, (db) => [
    readFacts(c, db, file, screen),
    noticeToasts(c, db),
  ])
  const plain = statusButtons(lang, file, facts, screen)
  const buttons = isOnlyLooking ? plain : withPickupOnLoad(c, file, plain)
  const offered = buttons.filter(({ whyNot }) => !whyNot).map(({ action }) => action)
  return adminView(c, 'workflow/status-bar', {
    t: workflowWording[lang],
    file,
    screen,
    buttons: buttons.map((button) => sendingForm(formId, button)),
    done,
    // The button that was pressed is gone, and a keyboard would otherwise start again from the top.
    takesFocus: Boolean(done) && !c.req.header('HX-Source')?.endsWith('#pickup-on-load'),
    line: statusLine(uiOf(c), file, facts),
    links: linksOf(c, file, facts, screen),
    banner: rejectBanner(c, file, screen) + failureBanner(c, file),
    warnings,
    errors: gateErrors(c, file, refusal),
    dialogs: await Promise.all(
      offered.filter(hasDialog).map((action) => closedDialog(c, { action, file, screen })),
    ),
    notices,
  })
}
