import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { findFile } from '../../../../db/files/load-file.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { removalsIn } from '../../../../domain/files/removals.ts'
import type { Body } from '../../../../domain/input.ts'
import { orNotFound, Refusal } from '../../../../domain/refusal.ts'
import type { AdminContext } from '../../../env.ts'
import { fieldErrors, refusalStatus } from '../../../refusals.ts'
import { respond, wanted } from '../../../respond.ts'
import { editPath } from '../../paths.ts'
import { fileJson } from '../file-json.ts'
import { type Draft, editedFields } from './draft.ts'
import { editorFragment, editorPage } from './parts.ts'
import { draftOnNewest, isUnsaved } from './read-draft.ts'
import { removalNotice } from './removal-notice.ts'
import { byFormRow, type Screen, screenOf } from './screen.ts'
import { parseTab, type Tab } from './tabs.ts'
import { isContractProblem, unlinkOffer } from './unlink-offer.ts'

export function tabIn(body: Body, file: FounderFile): Tab {
  const tab = parseTab(body.tab) ?? 'metadata'
  return isUnsaved(file) && (tab === 'leads' || tab === 'history') ? 'metadata' : tab
}

export function answerScreen(
  screen: Screen,
  notices = '',
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const answers = {
    json: () => fileJson(screen.c, screen.file),
    fragment: () => editorFragment(screen, notices),
    page: () => editorPage(screen, notices),
  }
  return respond(screen.c, answers, status)
}

interface Done {
  draft: Draft
  tab: Tab
  toast: keyof Screen['t']['toasts']
  status?: ContentfulStatusCode
  /** The body of a save, so that the answer can say what its texts lost. */
  sent?: Body
}

/** The answer to a change that went through. A plain form is redirected, unless that would drop its typing or a notice. */
export function answerDone(c: AdminContext, done: Done): Promise<Response> {
  const { draft, tab, toast, status = 200, sent = {} } = done
  const removed = removalsIn(sent, draft.file)
  const draw = async (part: typeof editorPage): Promise<string> => {
    const screen = await screenOf(c, draft, tab)
    return part(screen, screen.ui.toast(screen.t.toasts[toast]) + removalNotice(screen.ui, removed))
  }
  const answers = {
    json: async () => ({ ...(await fileJson(c, draft.file)), ...(removed.length > 0 && { removed }) }),
    fragment: () => draw(editorFragment),
    page: () =>
      editedFields(draft).length > 0 || removed.length > 0
        ? draw(editorPage)
        : c.redirect(`${editPath(draft.file)}?tab=${tab}&saved`, 303),
  }
  return respond(c, answers, status)
}

const shownOnTheForm = [409, 410, 422]

/** Shows a refusal on the form, with what was typed. Any other error is left to the general handler. */
export async function answerRefused(
  c: AdminContext,
  loaded: FounderFile,
  body: Body,
  error: unknown,
): Promise<Response> {
  if (!(error instanceof Refusal) || wanted(c) === 'json' || !shownOnTheForm.includes(refusalStatus(error)))
    throw error
  const { db } = c.var.app
  const file = isUnsaved(loaded) ? loaded : orNotFound(await findFile(db, loaded.id))
  const draft = await draftOnNewest(db, file, body)
  const screen = await screenOf(c, draft, tabIn(body, file))
  const isChoice = (code: string): boolean => code === 'EDIT_CONFLICT' && draft.conflicts.length > 0
  const problems = byFormRow(draft, error.problems).filter(({ code }) => !isChoice(code))
  const summary = screen.ui.errorSummary(fieldErrors(c.var.lang, problems))
  const errors = error.code === 'EDIT_CONFLICT' ? screen.errors : problems
  const offer = problems.some(isContractProblem) ? unlinkOffer(screen) : ''
  return answerScreen({ ...screen, errors }, summary + offer, refusalStatus(error))
}
