import { requireLedger, tryLedger } from '../../../../actions/leads/ledger/sync.ts'
import { findFile } from '../../../../db/files/load-file.ts'
import { headOf } from '../../../../db/leads/ledger.ts'
import { together } from '../../../../db/query/together.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { orNotFound } from '../../../../domain/refusal.ts'
import type { AdminContext } from '../../../env.ts'
import { wanted } from '../../../respond.ts'
import { editPath } from '../../paths.ts'
import { fileParam } from '../file-param.ts'
import { savedDraft } from './draft.ts'
import { recordPanel } from './panels.ts'
import { panelFragments } from './parts.ts'
import { fileAsSeen } from './read-draft.ts'
import { screenOf } from './screen.ts'
import { isFormTab, parseTab, type Tab } from './tabs.ts'

/** Leads and History can name people, so the ledger must be applied first. Its head is read with the file. */
async function fileFor(c: AdminContext, tab: Tab): Promise<FounderFile> {
  if (isFormTab(tab)) return fileParam(c)
  const { app } = c.var
  const [file, head] = await together(app.db, (db) => [findFile(db, c.req.param('ref') ?? ''), headOf(db)])
  await (tab === 'leads' ? requireLedger : tryLedger)(app, head)
  return orNotFound(file)
}

export async function showTab(c: AdminContext): Promise<Response> {
  const tab = orNotFound(parseTab(c.req.param('tab')))
  const file = await fileFor(c, tab)
  if (wanted(c) !== 'fragment') return c.redirect(`${editPath(file)}?tab=${tab}`, 303)
  const seen = await fileAsSeen(c.var.app.db, file, c.req.query('revision'))
  if (!isFormTab(tab)) return c.html(await recordPanel({ c, file: seen, tab }))
  return c.html(panelFragments(await screenOf(c, savedDraft(seen), tab, [tab]), [tab]))
}
