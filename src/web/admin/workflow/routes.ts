import { Hono } from 'hono'
import { actionFactsOf } from '../../../actions/workflow/action-facts.ts'
import { dismissBanner } from '../../../actions/workflow/dismiss-banner.ts'
import { runAction } from '../../../actions/workflow/run-action.ts'
import type { Body } from '../../../domain/input.ts'
import { Refusal } from '../../../domain/refusal.ts'
import type { Action } from '../../../domain/workflow/actions.ts'
import { actions } from '../../../domain/workflow/actions.ts'
import { actionRefusal } from '../../../domain/workflow/workflow.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import { readBody } from '../../body.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { refusalStatus } from '../../refusals.ts'
import { respond, wanted } from '../../respond.ts'
import { fileJson } from '../files/file-json.ts'
import { fileParam } from '../files/file-param.ts'
import { announceChange, answerChange, answerGate } from './answer-change.ts'
import { originScreen } from './screens.ts'
import { dialogActions, dialogForm, dialogPage, hasDialog, openDialog } from './workflow-dialog.ts'

async function answerRefused(c: AdminContext, action: Action, body: Body, error: unknown): Promise<Response> {
  if (!(error instanceof Refusal) || wanted(c) === 'json') throw error
  const status = refusalStatus(error)
  if (status === 403 || status === 404) throw error

  if (hasDialog(action)) {
    // The form comes back with its text after any refusal, so that a long comment is not lost.
    const dialog = { action, file: await fileParam(c), screen: originScreen(c), body, refusal: error }
    if (wanted(c) === 'page') return c.html(await dialogPage(c, dialog), status)
    return c.html(await dialogForm(c, dialog), status, {
      'HX-Retarget': `#${action}-form`,
      'HX-Reswap': 'outerHTML',
    })
  }
  if (status === 422) return answerGate(c, await fileParam(c), error)
  // Any other refusal means that the screen was out of date.
  announceChange(c)
  throw error
}

export function answerAction(c: AdminContext, action: Action, body: Body): Promise<Response> {
  const { app, admin, lang } = c.var
  return runAction(app, admin, c.req.param('ref') ?? '', action, body).then(
    (file) => answerChange(c, file, workflowWording[lang].done[action]),
    (error) => answerRefused(c, action, body, error),
  )
}

export const workflowRoutes = new Hono<AdminEnv>().post('/founder-files/:ref/dismiss-banner', async (c) => {
  const file = await dismissBanner(c.var.app, c.var.admin, c.req.param('ref'))
  return answerChange(c, file, workflowWording[c.var.lang].bannerClosed)
})

for (const action of actions) {
  workflowRoutes.post(`/founder-files/:ref/${action}`, async (c) =>
    answerAction(c, action, await readBody(c)),
  )
}

for (const action of dialogActions) {
  workflowRoutes.get(`/founder-files/:ref/${action}`, async (c) => {
    const file = await fileParam(c)
    const refusal = actionRefusal(file, action, await actionFactsOf(c.var.app, c.var.admin, file))
    if (refusal) throw refusal
    const dialog = { action, file, screen: originScreen(c) }
    return respond(c, {
      json: () => fileJson(c, file),
      fragment: () => openDialog(c, dialog),
      page: () => dialogPage(c, dialog),
    })
  })
}
