import { can, requirePermission } from '../../../domain/accounts/admin.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { leadsWording } from '../../../i18n/leads/leads.ts'
import { sha256 } from '../../../services/hashing.ts'
import type { AdminContext } from '../../env.ts'
import { fileParam } from '../files/file-param.ts'
import { editPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { type LeadPage, leadsPath, leadTable, readLeadPage } from './lead-table.ts'

export function readTabPage(c: AdminContext, file: FounderFile): Promise<LeadPage> {
  return readLeadPage(c, { fileId: file.id }, file)
}

function digestOf({ leads, total }: LeadPage): string {
  return sha256(JSON.stringify([total, leads.map(({ file: _file, ...lead }) => lead)])).slice(0, 16)
}

function renderRows(c: AdminContext, file: FounderFile, page: LeadPage): string {
  const url = `${editPath(file)}/leads`
  return adminView(c, 'leads/rows', {
    t: leadsWording[c.var.lang],
    pollUrl: `${url}/rows?page=${page.page}&seen=${digestOf(page)}`,
    paging: { ...page, url, target: '#leads-tab', attrs: { 'hx-swap': 'outerHTML' } },
    table: leadTable(c, page.leads, [
      'createdAt',
      'email',
      'role',
      'country',
      'pdf',
      'marketing',
      'partners',
      'delivery',
    ]),
  })
}

export async function leadsTab(c: AdminContext, file: FounderFile): Promise<string> {
  const page = await readTabPage(c, file)
  return adminView(c, 'leads/tab', {
    t: leadsWording[c.var.lang],
    rows: renderRows(c, file, page),
    searchUrl: `${leadsPath}?file=${file.id}`,
    insightsUrl: `/admin/insights?file=${file.id}`,
    exportUrl: can(c.var.admin, 'leads.export') && `${editPath(file)}/leads.csv`,
  })
}

/** The poll. With nothing new it swaps nothing, so that a selection or a screen reader's place survives. */
export async function showLeadRows(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'leads.read')
  const file = await fileParam(c)
  const page = await readTabPage(c, file)
  return digestOf(page) === c.req.query('seen') ? c.body(null, 204) : c.html(renderRows(c, file, page))
}
