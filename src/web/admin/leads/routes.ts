import { Hono } from 'hono'
import type { AdminEnv } from '../../env.ts'
import { leadsCsv } from './leads-csv.ts'
import { showLeads } from './leads-page.ts'
import { showLeadRows } from './leads-tab.ts'

export const leadRoutes = new Hono<AdminEnv>()
  .get('/founder-files/:ref/leads', showLeads)
  .get('/founder-files/:ref/leads/rows', showLeadRows)
  .get('/founder-files/:ref/leads.csv', leadsCsv)
