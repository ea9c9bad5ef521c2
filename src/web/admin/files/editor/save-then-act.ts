import { saveFile } from '../../../../actions/files/save-file.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { removalsIn } from '../../../../domain/files/removals.ts'
import type { Body } from '../../../../domain/input.ts'
import { orNotFound } from '../../../../domain/refusal.ts'
import { editChangesStatus } from '../../../../domain/workflow/states.ts'
import { workflowDialogWording } from '../../../../i18n/workflow/dialogs.ts'
import type { AdminContext } from '../../../env.ts'
import { editPath } from '../../paths.ts'
import { answerAction } from '../../workflow/routes.ts'
import { sendsTyping } from '../../workflow/status-buttons.ts'
import { hasDialog } from '../../workflow/workflow-dialog.ts'
import { answerDone, answerRefused, answerScreen, tabIn } from './answers.ts'
import { bodyOf, editedFields, savedDraft } from './draft.ts'
import { draftAsSeen } from './read-draft.ts'
import { saveForm } from './save.ts'
import { editorView, screenOf } from './screen.ts'

/** A button of the status bar, pressed with no script. The intent is `act:{action}`. */
export async function saveThenAct(c: AdminContext, file: FounderFile, body: Body): Promise<Response> {
  const { app, admin } = c.var
  const action = orNotFound(sendsTyping.find((each) => body.intent === `act:${each}`))
  const act = async (revision: number): Promise<Response> =>
    hasDialog(action) ? c.redirect(`${editPath(file)}/${action}`, 303) : answerAction(c, action, { revision })

  const draft = await draftAsSeen(app.db, file, body)
  const seen = draft.file.revision
  if (editedFields(draft).length === 0) return act(seen)
  // Saving would take the file offline before the admin has confirmed anything.
  if (action === 'archive' && file.status === 'published') {
    const screen = await screenOf(c, draft, tabIn(body, file))
    const words = workflowDialogWording[c.var.lang].archive
    return answerScreen(
      screen,
      editorView(screen, 'archive-unsaved', { words, href: `${screen.url}/archive` }),
    )
  }
  // Another's changes, an open conflict, or a change of status: the admin must see these before any step.
  if (seen !== file.revision || draft.conflicts.length > 0 || editChangesStatus(file)) {
    return saveForm(c, file, body)
  }
  return saveFile(app, admin, file, bodyOf(draft)).then(
    // With no script, the next page could not say what the save removed.
    (saved) =>
      removalsIn(body, saved).length > 0
        ? answerDone(c, {
            draft: savedDraft(saved),
            tab: tabIn(body, saved),
            toast: 'saved',
            sent: body,
          })
        : act(Math.min(saved.revision, seen + 1)),
    (error) => answerRefused(c, file, body, error),
  )
}
