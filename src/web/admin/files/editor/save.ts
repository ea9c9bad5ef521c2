import { createFile } from '../../../../actions/files/create-file.ts'
import { saveFile } from '../../../../actions/files/save-file.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import type { Body } from '../../../../domain/input.ts'
import { requireEditable } from '../../../../domain/workflow/editability.ts'
import { editorWording } from '../../../../i18n/files/editor.ts'
import type { AdminContext } from '../../../env.ts'
import { editPath } from '../../paths.ts'
import { answerDone, answerRefused, answerScreen, tabIn } from './answers.ts'
import { bodyOf, savedDraft } from './draft.ts'
import { draftOnNewest, isUnsaved } from './read-draft.ts'
import { editorView, type Screen, screenOf } from './screen.ts'
import { statusWarning } from './status-warning.ts'

function outcomeOf(before: FounderFile, after: FounderFile): keyof Screen['t']['toasts'] {
  if (after.revision === before.revision) return 'unchanged'
  if (after.status === before.status) return 'saved'
  if (before.status === 'published') return 'savedOffline'
  return after.status === 'draft' ? 'savedUnqueued' : 'saved'
}

async function store(c: AdminContext, before: FounderFile, fields: Body, body: Body): Promise<Response> {
  const { app, admin } = c.var
  const tab = tabIn(body, before)
  if (isUnsaved(before)) {
    const file = await createFile(app, admin, fields)
    c.header('Location', editPath(file))
    c.header('HX-Replace-Url', `${editPath(file)}?tab=${tab}`)
    return answerDone(c, {
      draft: savedDraft(file),
      tab,
      toast: 'created',
      status: 201,
      sent: body,
    })
  }
  const file = await saveFile(app, admin, before, fields)
  return answerDone(c, { draft: savedDraft(file), tab, toast: outcomeOf(before, file), sent: body })
}

/** Saves a script's fields as they were sent. */
export function saveFields(c: AdminContext, file: FounderFile, body: Body): Promise<Response> {
  return store(c, file, body, body).catch((error) => answerRefused(c, file, body, error))
}

async function saveOrAsk(c: AdminContext, file: FounderFile, body: Body): Promise<Response> {
  requireEditable(file, c.var.admin)
  const draft = await draftOnNewest(c.var.app.db, file, body)
  if (draft.conflicts.length > 0) return answerScreen(await screenOf(c, draft, tabIn(body, file)), '', 409)
  // The server asks, not the script, because the file may have moved on since the form was loaded.
  const warning = statusWarning({ file, t: editorWording[c.var.lang] })
  if (warning && body.intent !== warning.intent) {
    const screen = await screenOf(c, draft, tabIn(body, file))
    const wouldSave = screen.edited.length > 0 && screen.errors.length === 0
    const question = { warning, label: warning.save, yes: { name: 'intent', value: warning.intent } }
    if (wouldSave) return answerScreen(screen, editorView(screen, 'status-question', question))
  }
  return store(c, file, bodyOf(draft), body)
}

/** Saves the screen's form, once its conflicts are resolved and the admin knows if it changes the status. */
export function saveForm(c: AdminContext, file: FounderFile, body: Body): Promise<Response> {
  return saveOrAsk(c, file, body).catch((error) => answerRefused(c, file, body, error))
}
