import { Hono } from 'hono'
import { type PersonRecord, personRecord } from '../../../../actions/leads/person-record.ts'
import { findLead } from '../../../../db/leads/leads.ts'
import { can, requirePermission } from '../../../../domain/accounts/admin.ts'
import { parseId } from '../../../../domain/id.ts'
import { orNotFound } from '../../../../domain/refusal.ts'
import { layoutWording } from '../../../../i18n/admin/layout.ts'
import { personWording } from '../../../../i18n/leads/person.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { showsLeads } from '../../../ledger-gate.ts'
import { copyOfRecord, downloadDetails } from '../../../person-record.ts'
import { adminView } from '../../render.ts'
import { showPage } from '../../show-page.ts'

const badges = { none: '', given: 'badge-success', withdrawn: 'badge-warning', lapsed: 'badge-warning' }

/** An address may hold characters that a shell would act on. */
function shellWord(text: string): string {
  return /^\w[\w.@+-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** A person is named by the id of any of their leads, so that no address stands in a URL. */
async function recordOf(c: AdminContext): Promise<PersonRecord> {
  const { app, admin, lang } = c.var
  requirePermission(admin, 'leads.read')
  const lead = orNotFound(await findLead(app.db, orNotFound(parseId(c.req.param('id')))))
  return personRecord(app, lead.email, lang)
}

function personView(c: AdminContext, record: PersonRecord): string {
  const { admin, lang } = c.var
  const operand = `${record.email.startsWith('-') ? '-- ' : ''}${shellWord(record.email)}`
  return adminView(c, 'leads/person/person', {
    ...record,
    t: personWording[lang],
    section: layoutWording[lang].sections.leads,
    downloads: record.downloads.map((download) => ({
      ...download,
      badge: badges[download.consent],
      details: downloadDetails(lang, download, admin.timeZone),
    })),
    copyUrl: `${c.req.path}/copy`,
    command:
      can(admin, 'records.erase') &&
      `founder-files erase-lead --as ${shellWord(admin.email)} --yes ${operand}`,
  })
}

export const personRoutes = new Hono<AdminEnv>()
  .get('/leads/:id', showsLeads, async (c) => {
    const record = await recordOf(c)
    const { title } = personWording[c.var.lang].staff
    return showPage(c, { title, section: 'leads', json: record, body: () => personView(c, record) })
  })
  .get('/leads/:id/copy', showsLeads, async (c) => copyOfRecord(c, await recordOf(c)))
