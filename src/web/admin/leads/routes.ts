import { Hono } from 'hono'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { respond } from '../../respond.ts'
import { savedDraft } from '../files/editor/draft.ts'
import { editorPage } from '../files/editor/parts.ts'
import { screenOf } from '../files/editor/screen.ts'
import { fileParam } from '../files/file-param.ts'
import { leadJson } from './lead-record.ts'
import { leadsCsv } from './leads-csv.ts'
import { leadsTab, readLeadPage, showLeadRows } from './leads-tab.ts'

async function showLeads(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'leads.read')
  const file = await fileParam(c)
  return respond(c, {
    json: async () => {
      const { leads, total } = await readLeadPage(c, file)
      return { items: leads.map(leadJson), total }
    },
    fragment: () => leadsTab(c, file),
    page: async () => editorPage(await screenOf(c, savedDraft(file), 'leads')),
  })
}

export const leadRoutes = new Hono<AdminEnv>()
  .get('/founder-files/:ref/leads', showLeads)
  .get('/founder-files/:ref/leads/rows', showLeadRows)
  .get('/founder-files/:ref/leads.csv', leadsCsv)
