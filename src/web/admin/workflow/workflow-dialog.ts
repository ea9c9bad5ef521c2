import { cleanFor, textRules } from '../../../domain/files/field-rules.ts'
import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import { type Body, readInput } from '../../../domain/input.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import { archiveWindows } from '../../../domain/workflow/archive-windows.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { locales } from '../../../i18n/format.ts'
import { problemMessage } from '../../../i18n/problems/word.ts'
import { workflowDialogWording } from '../../../i18n/workflow/dialogs.ts'
import { laterApprovalWording } from '../../../i18n/workflow/later-approval.ts'
import type { AdminContext } from '../../env.ts'
import { boardOf } from '../comments/board.ts'
import { gatherBox } from '../comments/parts.ts'
import { fileHeader } from '../files/file-header.ts'
import { adminPage, adminView } from '../render.ts'
import { postTo, type StatusScreen, screenPath } from './screens.ts'

export const dialogActions = ['reject', 'archive'] as const
/** Approve for later is a dialog, but no action of its own: its form posts to Approve. */
export const dialogs = [...dialogActions, 'approve-later'] as const
export type DialogAction = (typeof dialogs)[number]

export function hasDialog(action: string): action is DialogAction {
  return dialogs.includes(action as DialogAction)
}

export interface Dialog {
  action: DialogAction
  file: FounderFile
  screen: StatusScreen
  /** What was typed, and why it was refused. */
  body?: Body
  refusal?: Refusal
}

/** The form sends the revision that it was opened with even after a refusal, so nothing unseen is approved. */
function approveLaterForm(c: AdminContext, { file, screen, body = {}, refusal }: Dialog): string {
  const { lang, admin } = c.var
  const t = laterApprovalWording[lang]
  // The gate's problems are with fields that this form does not have.
  const errors = (refusal?.problems ?? []).map((problem) => ({
    field: problem.field === 'publishAt' ? problem.field : null,
    message: problemMessage(lang, problem),
  }))
  return adminView(c, 'workflow/approve-later-form', {
    t,
    form: { id: 'approve-later-form', ...postTo(file, 'approve', screen) },
    cancelHref: screenPath(file, screen),
    errors,
    revision: typeof body.revision === 'string' ? body.revision : file.revision,
    timeZone: admin.timeZone,
    field: {
      name: 'publishAt',
      type: 'datetime-local',
      label: fieldLabel(lang, 'publishAt'),
      hint: t.hint(isolate(admin.timeZone)),
      value: typeof body.publishAt === 'string' ? body.publishAt : '',
      error: errors.find(({ field }) => field)?.message,
      attrs: {
        required: true,
        dir: 'ltr',
        'data-time-zone': admin.timeZone,
        'data-locale': locales[lang],
        'data-utc': t.utc,
      },
    },
  })
}

async function formView(c: AdminContext, dialog: Dialog, awaitsTicks: boolean): Promise<string> {
  const { action, file, screen, body = {}, refusal } = dialog
  if (action === 'approve-later') return approveLaterForm(c, dialog)
  const { lang } = c.var
  const errors = (refusal?.problems ?? []).map((problem) => ({
    field: problem.field === 'revision' ? null : problem.field,
    message: problemMessage(lang, problem),
  }))
  const typed = (name: string): string => (typeof body[name] === 'string' ? body[name] : '')
  const t = workflowDialogWording[lang]
  const data = {
    file,
    title: displayTitle(file, lang),
    form: { id: `${action}-form`, ...postTo(file, action, screen) },
    cancelHref: screenPath(file, screen),
    errors,
    errorOf: (name: string) => errors.find(({ field }) => field === name)?.message,
    typed,
    isTicked: (name: string) => readInput().flag(name, body[name]) === true,
    windows: archiveWindows,
    rules: textRules,
    commentLength: cleanFor(textRules.comment, typed('comment')).length,
  }
  if (action === 'archive')
    return adminView(c, 'workflow/archive-form', { ...data, t: t.archive, awaitsTicks })
  const gather = gatherBox(await boardOf(c, file, screen), !refusal || data.isTicked('withComments'))
  return adminView(c, 'workflow/reject-form', { ...data, t: t.reject, gather })
}

/** Says what happens to unsaved typing. It offers to save first, unless that would take a live file offline. */
function unsavedNote(c: AdminContext, { action, file, screen }: Dialog): string {
  // The button of Approve for later has saved the typing already.
  if (screen !== 'edit' || action === 'approve-later') return ''
  const words = workflowDialogWording[c.var.lang]
  const saveFirst = action === 'archive' && file.status !== 'published' && words.archive.saveFirst
  return adminView(c, 'workflow/unsaved-note', { action, text: words[action].unsaved, saveFirst })
}

/** A modal needs JavaScript, so its button can start disabled: the script enables it once the boxes are ticked. */
export function dialogForm(c: AdminContext, dialog: Dialog): Promise<string> {
  return formView(c, dialog, true)
}

async function dialogData(
  c: AdminContext,
  dialog: Dialog,
): Promise<Omit<Views['admin/workflow/dialog'], 'ui'>> {
  return { action: dialog.action, form: await dialogForm(c, dialog), note: unsavedNote(c, dialog) }
}

/** The dialog as the status bar holds it, closed until its button opens it. */
export async function closedDialog(c: AdminContext, dialog: Dialog): Promise<string> {
  return adminView(c, 'workflow/dialog', await dialogData(c, dialog))
}

export async function openDialog(c: AdminContext, dialog: Dialog): Promise<string> {
  return adminView(c, 'workflow/dialog', { ...(await dialogData(c, dialog)), isOpen: true })
}

export async function dialogPage(c: AdminContext, dialog: Dialog): Promise<string> {
  const { lang } = c.var
  const { title } = { ...workflowDialogWording[lang], 'approve-later': laterApprovalWording[lang] }[
    dialog.action
  ]
  const body = adminView(c, 'workflow/dialog-page', {
    action: dialog.action,
    header: fileHeader(c, dialog.file),
    form: await formView(c, dialog, false),
  })
  return adminPage(c, { title, section: 'files', body })
}
