import { Hono } from 'hono'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { readBody } from '../../../body.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { tabMayShowLeads } from '../../../ledger-gate.ts'
import { wanted } from '../../../respond.ts'
import { fileParam } from '../file-param.ts'
import { answerScreen, tabIn } from './answers.ts'
import { changeRoutes } from './change-routes.ts'
import { savedDraft } from './draft.ts'
import { answerDuplicate, duplicateToast } from './duplicate.ts'
import { answerPosted } from './intents.ts'
import { presenceRoutes } from './presence-routes.ts'
import { unsavedFile } from './read-draft.ts'
import { screenOf } from './screen.ts'
import { showTab } from './show-tab.ts'

async function showScreen(c: AdminContext, file: FounderFile): Promise<Response> {
  const query = c.req.query()
  const screen = await screenOf(c, savedDraft(file), tabIn(query, file))
  return answerScreen(
    screen,
    'saved' in query ? screen.ui.toast(screen.t.toasts.saved) : duplicateToast(screen, query),
  )
}

export const editorRoutes = new Hono<AdminEnv>()
  .get('/founder-files/new', (c) => (wanted(c) === 'json' ? c.notFound() : showScreen(c, unsavedFile(c))))
  .post('/founder-files', async (c) => answerPosted(c, unsavedFile(c), await readBody(c)))
  .get('/founder-files/:ref', tabMayShowLeads, async (c) => showScreen(c, await fileParam(c)))
  .on(['PATCH', 'POST'], '/founder-files/:ref', tabMayShowLeads, async (c) =>
    answerPosted(c, await fileParam(c), await readBody(c)),
  )
  .get('/founder-files/:ref/tabs/:tab', showTab)
  .post('/founder-files/:ref/duplicate', (c) => answerDuplicate(c, c.req.param('ref')))
  .route('/', changeRoutes)
  .route('/', presenceRoutes)
