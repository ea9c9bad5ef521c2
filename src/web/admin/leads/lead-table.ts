import { findLeads } from '../../../db/leads/lead-lists.ts'
import { displayTitle, type FileLabel } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import type { LeadFilter } from '../../../domain/leads/lead-filter.ts'
import { leadsWording } from '../../../i18n/leads/leads.ts'
import { countryName, leadRoleNames } from '../../../i18n/leads/terms.ts'
import type { AdminContext } from '../../env.ts'
import { type Paging, pagingOf } from '../../paging.ts'
import { adminView } from '../render.ts'
import { type LeadRecord, leadJson, withFiles } from './lead-record.ts'

export const leadsPath = '/admin/leads'

export function personPath(lead: Pick<Lead, 'id'>): string {
  return `${leadsPath}/${lead.id}`
}

export interface LeadPage extends Paging {
  leads: LeadRecord[]
  total: number
}

/** `file` is the one that the filter names, if any. */
export async function readLeadPage(
  c: AdminContext,
  filter: LeadFilter,
  file: FileLabel | null,
): Promise<LeadPage> {
  const { db, clock } = c.var.app
  const paging = pagingOf(c)
  const { leads, total } = await findLeads(db, filter, clock.now(), paging)
  return { ...paging, total, leads: await withFiles(db, leads, new Map(file ? [[file.id, file]] : [])) }
}

export function leadPageJson({ leads, total }: LeadPage): object {
  return { items: leads.map(leadJson), total }
}

/** Empty when there are no leads. The page must have a heading with the id `leads-total`. */
export function leadTable(
  c: AdminContext,
  leads: LeadRecord[],
  columns: Views['admin/leads/table']['columns'],
): string {
  const { lang } = c.var
  if (leads.length === 0) return ''
  return adminView(c, 'leads/table', {
    t: leadsWording[lang],
    columns,
    leads: leads.map((lead) => ({
      ...lead,
      href: personPath(lead),
      fileTitle: displayTitle(lead.file, lang),
      roleName: leadRoleNames[lang][lead.role],
      countryName: countryName(lang, lead.country),
    })),
  })
}
