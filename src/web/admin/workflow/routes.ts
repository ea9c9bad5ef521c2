import { Hono } from 'hono'
import { actionFactsOf } from '../../../actions/workflow/action-facts.ts'
import { cancelApproval } from '../../../actions/workflow/cancel-approval.ts'
import { dismissBanner } from '../../../actions/workflow/dismiss-banner.ts'
import { runAction } from '../../../actions/workflow/run-action.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Body } from '../../../domain/input.ts'
import { Refusal } from '../../../domain/refusal.ts'
import type { Action } from '../../../domain/workflow/actions.ts'
import { actions } from '../../../domain/workflow/actions.ts'
import { publishAtOf } from '../../../domain/workflow/later-approval.ts'
import { actionRefusal } from '../../../domain/workflow/workflow.ts'
import { inBothZones, laterApprovalWording } from '../../../i18n/workflow/later-approval.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import { readBody } from '../../body.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { refusalStatus } from '../../refusals.ts'
import { respond, wanted } from '../../respond.ts'
import { fileJson } from '../files/file-json.ts'
import { fileParam } from '../files/file-param.ts'
import { announceChange, answerChange, answerGate } from './answer-change.ts'
import { originScreen } from './screens.ts'
import { dialogForm, dialogPage, dialogs, hasDialog, openDialog } from './workflow-dialog.ts'

async function answerRefused(c: AdminContext, action: Action, body: Body, error: unknown): Promise<Response> {
  if (!(error instanceof Refusal) || wanted(c) === 'json') throw error
  const status = refusalStatus(error)
  if (status === 403 || status === 404) throw error

  const form: string = action === 'approve' && body.publishAt !== undefined ? 'approve-later' : action
  if (hasDialog(form)) {
    // The form comes back with its text after any refusal, so that a long comment is not lost.
    const dialog = { action: form, file: await fileParam(c), screen: originScreen(c), body, refusal: error }
    if (wanted(c) === 'page') return c.html(await dialogPage(c, dialog), status)
    return c.html(await dialogForm(c, dialog), status, {
      'HX-Retarget': `#${form}-form`,
      'HX-Reswap': 'outerHTML',
    })
  }
  if (status === 422) return answerGate(c, await fileParam(c), error)
  // Any other refusal means that the screen was out of date.
  announceChange(c)
  throw error
}

function doneText({ var: { lang, admin } }: AdminContext, action: Action, file: FounderFile): string {
  const publishAt = publishAtOf(file)
  if (!publishAt) return workflowWording[lang].done[action]
  return laterApprovalWording[lang].done(inBothZones(lang, publishAt, admin.timeZone))
}

export function answerAction(c: AdminContext, action: Action, body: Body): Promise<Response> {
  const { app, admin } = c.var
  return runAction(app, admin, c.req.param('ref') ?? '', action, body).then(
    (file) => answerChange(c, file, doneText(c, action, file)),
    (error) => answerRefused(c, action, body, error),
  )
}

export const workflowRoutes = new Hono<AdminEnv>().post('/founder-files/:ref/dismiss-banner', async (c) => {
  const file = await dismissBanner(c.var.app, c.var.admin, c.req.param('ref'))
  return answerChange(c, file, workflowWording[c.var.lang].bannerClosed)
})

workflowRoutes.post('/founder-files/:ref/cancel-approval', async (c) => {
  const { app, admin, lang } = c.var
  const file = await cancelApproval(app, admin, c.req.param('ref'), await readBody(c)).catch((error) => {
    // The button is offered only where it works, so the screen is out of date.
    if (wanted(c) === 'fragment') announceChange(c)
    throw error
  })
  return answerChange(c, file, laterApprovalWording[lang].cancelled)
})

for (const action of actions) {
  workflowRoutes.post(`/founder-files/:ref/${action}`, async (c) =>
    answerAction(c, action, await readBody(c)),
  )
}

for (const action of dialogs) {
  workflowRoutes.get(`/founder-files/:ref/${action}`, async (c) => {
    const file = await fileParam(c)
    const step = action === 'approve-later' ? 'approve' : action
    const refusal = actionRefusal(file, step, await actionFactsOf(c.var.app, c.var.admin, file))
    if (refusal) throw refusal
    const dialog = { action, file, screen: originScreen(c) }
    return respond(c, {
      json: () => fileJson(c, file),
      fragment: () => openDialog(c, dialog),
      page: () => dialogPage(c, dialog),
    })
  })
}
