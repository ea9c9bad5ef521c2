import { Hono } from 'hono'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { showsLeads } from '../../ledger-gate.ts'
import { respond } from '../../respond.ts'
import { savedDraft } from '../files/editor/draft.ts'
import { editorPage } from '../files/editor/parts.ts'
import { screenOf } from '../files/editor/screen.ts'
import { fileParam } from '../files/file-param.ts'
import { leadPageJson } from './lead-table.ts'
import { leadsCsv } from './leads-csv.ts'
import { showLeadsScreen } from './leads-screen.ts'
import { leadsTab, readTabPage, showLeadRows } from './leads-tab.ts'
import { personRoutes } from './person/routes.ts'

async function showLeads(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'leads.read')
  const file = await fileParam(c)
  return respond(c, {
    json: async () => leadPageJson(await readTabPage(c, file)),
    fragment: () => leadsTab(c, file),
    page: async () => editorPage(await screenOf(c, savedDraft(file), 'leads')),
  })
}

export const leadRoutes = new Hono<AdminEnv>()
  .get('/founder-files/:ref/leads', showsLeads, showLeads)
  .get('/founder-files/:ref/leads/rows', showsLeads, showLeadRows)
  .get('/founder-files/:ref/leads.csv', showsLeads, leadsCsv)
  .get('/leads', showsLeads, showLeadsScreen)
  .get('/leads.csv', showsLeads, leadsCsv)
  .route('/', personRoutes)
