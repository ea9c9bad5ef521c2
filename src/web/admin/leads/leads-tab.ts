import { listLeads } from '../../../db/leads/lead-lists.ts'
import { leadTotal } from '../../../db/leads/lead-tallies.ts'
import { can, requirePermission } from '../../../domain/accounts/admin.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import { leadsWording } from '../../../i18n/leads/leads.ts'
import { countryName, leadRoleNames } from '../../../i18n/leads/terms.ts'
import { sha256 } from '../../../services/hashing.ts'
import type { AdminContext } from '../../env.ts'
import { type Paging, pagingOf } from '../../paging.ts'
import { fileParam } from '../files/file-param.ts'
import { editPath } from '../paths.ts'
import { adminView } from '../render.ts'

interface LeadPage extends Paging {
  leads: Lead[]
  total: number
}

export async function readLeadPage(c: AdminContext, file: FounderFile): Promise<LeadPage> {
  const { db } = c.var.app
  const paging = pagingOf(c)
  return {
    ...paging,
    leads: await listLeads(db, file.id, paging.pageSize, paging.offset),
    total: await leadTotal(db, file.id),
  }
}

function digestOf(page: LeadPage): string {
  return sha256(JSON.stringify(page)).slice(0, 16)
}

function renderRows(c: AdminContext, file: FounderFile, page: LeadPage): string {
  const { lang } = c.var
  const url = `${editPath(file)}/leads`
  return adminView(c, 'leads/rows', {
    t: leadsWording[lang],
    pollUrl: `${url}/rows?page=${page.page}&seen=${digestOf(page)}`,
    paging: { ...page, url, target: '#leads-tab', attrs: { 'hx-swap': 'outerHTML' } },
    leads: page.leads.map((lead) => ({
      ...lead,
      roleName: leadRoleNames[lang][lead.role],
      countryName: countryName(lang, lead.country),
      consents: [
        ['marketing', lead.consentMarketing],
        ['partners', lead.consentPartners],
      ],
    })),
  })
}

export async function leadsTab(c: AdminContext, file: FounderFile): Promise<string> {
  const page = await readLeadPage(c, file)
  return adminView(c, 'leads/tab', {
    t: leadsWording[c.var.lang],
    rows: renderRows(c, file, page),
    insightsUrl: `/admin/insights?file=${file.id}`,
    exportUrl: can(c.var.admin, 'leads.export') && `${editPath(file)}/leads.csv`,
  })
}

/** The poll. With nothing new it swaps nothing, so that a selection or a screen reader's place survives. */
export async function showLeadRows(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'leads.read')
  const file = await fileParam(c)
  const page = await readLeadPage(c, file)
  return digestOf(page) === c.req.query('seen') ? c.body(null, 204) : c.html(renderRows(c, file, page))
}
