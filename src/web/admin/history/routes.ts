import { Hono } from 'hono'
import { undoChange } from '../../../actions/history/undo-change.ts'
import { historyPage, historyPageSize } from '../../../db/history/history.ts'
import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import { problem } from '../../../domain/problems.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { historyWording } from '../../../i18n/history/history.ts'
import { readBody } from '../../body.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { mayNameLeads } from '../../ledger-gate.ts'
import { respond, wanted } from '../../respond.ts'
import { fileHeader } from '../files/file-header.ts'
import { fileParam } from '../files/file-param.ts'
import { editPath } from '../paths.ts'
import { adminPage, adminView } from '../render.ts'
import { announceChange, answerChange } from '../workflow/answer-change.ts'
import { missedStatusWarning } from '../workflow/missed-warning.ts'
import { statusBar } from '../workflow/status-bar.ts'
import { historyTab, pageParam } from './history-tab.ts'

async function historyJson(c: AdminContext, file: FounderFile): Promise<object> {
  const page = pageParam(c)
  const { records, total } = await historyPage(c.var.app.db, file.id, page)
  return { items: records, total, page, pageSize: historyPageSize }
}

async function standalonePage(c: AdminContext, file: FounderFile): Promise<string> {
  const { lang } = c.var
  const { title } = historyWording[lang]
  const body = adminView(c, 'history/history-page', {
    header: fileHeader(c, file, title),
    statusBar: await statusBar(c, file, 'edit', { isOnlyLooking: true }),
    history: await historyTab(c, file),
    url: `${editPath(file)}/history`,
  })
  return adminPage(c, { title: `${title} · ${displayTitle(file, lang)}`, section: 'files', body })
}

export const historyRoutes = new Hono<AdminEnv>()
  .get('/founder-files/:ref/history', mayNameLeads, async (c) => {
    const file = await fileParam(c)
    return respond(c, {
      json: () => historyJson(c, file),
      fragment: () => historyTab(c, file),
      page: () => standalonePage(c, file),
    })
  })
  .post('/founder-files/:ref/history/:id/undo', mayNameLeads, async (c) => {
    const { app, admin, lang } = c.var
    const id = c.req.param('id')
    const { revision } = await readBody(c)
    // Undo is offered only where it works, so a refusal too means that the screen is out of date.
    if (wanted(c) === 'fragment') announceChange(c)
    const before = await fileParam(c)
    if (missedStatusWarning(c, before, revision)) {
      throw new Refusal([problem(null, 'STALE_REVISION', {})], 'EDIT_CONFLICT', { revision: before.revision })
    }
    const file = await undoChange(
      app,
      admin,
      c.req.param('ref'),
      /^\d{1,9}$/.test(id) ? Number(id) : 0,
      revision,
    )
    if (wanted(c) === 'page') return c.redirect(`${editPath(file)}?tab=history`, 303)
    return answerChange(c, file, historyWording[lang].undone)
  })
