import { leadParameters, readLeadQuery } from '../../../actions/leads/read-lead-query.ts'
import { recentSources } from '../../../db/leads/lead-lists.ts'
import { erasureRequests } from '../../../db/leads/people.ts'
import { can, requirePermission } from '../../../domain/accounts/admin.ts'
import { noSource } from '../../../domain/leads/lead-filter.ts'
import { erasureDeadline } from '../../../domain/leads/person.ts'
import { leadsWording } from '../../../i18n/leads/leads.ts'
import { leadsScreenWording } from '../../../i18n/leads/leads-screen.ts'
import type { AdminContext } from '../../env.ts'
import { type Attempt, formOf, submitForm } from '../forms.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'
import { filterFields } from './filter-fields.ts'
import { leadPageJson, leadsPath, leadTable, personPath, readLeadPage } from './lead-table.ts'

type View = Views['admin/leads/leads']
type Filters = Record<string, string>

function filtersOf(c: AdminContext): Filters {
  return Object.fromEntries(
    leadParameters.map((name) => [name, c.req.query(name)]).filter(([, text]) => text?.trim()),
  )
}

async function openRequests(
  c: AdminContext,
): Promise<{ id: string; leadEmail: string; askedAt: string; deadline: string }[]> {
  return (await erasureRequests(c.var.app.db)).flatMap(({ id, email, erasureAskedAt: askedAt }) =>
    askedAt ? { id, leadEmail: email, askedAt, deadline: erasureDeadline(askedAt) } : [],
  )
}

async function showScreen(
  c: AdminContext,
  filters: Filters,
  found: { json: object; results(): View['results'] } | null,
  attempt?: Attempt,
): Promise<Response> {
  const { app, lang } = c.var
  const t = leadsScreenWording[lang]
  const { from, to } = leadsWording[lang]
  const form = formOf({ ...t.filters, from, to }, filters, attempt)
  const requests = await openRequests(c)
  const body = async (): Promise<string> =>
    adminView(c, 'leads/leads', {
      t,
      requests: requests.map((request) => ({
        ...request,
        href: personPath(request),
        isLate: request.deadline < app.clock.now(),
      })),
      errors: form.errors,
      fields: await filterFields(c, form),
      sources: await recentSources(app.db),
      noSource,
      mayEmailUrl: `${leadsPath}?${new URLSearchParams({ ...filters, consent: 'given', purpose: 'marketing' })}`,
      isFiltered: Object.keys(filters).length > 0,
      results: found?.results() ?? null,
    })
  const json = { ...found?.json, erasureRequests: requests }
  return showPage(c, { title: t.title, section: 'leads', json, body }, attempt?.status)
}

async function showFound(c: AdminContext, typed: Filters): Promise<Response> {
  const { app, admin, lang } = c.var
  const { filter, days, file, sponsor } = await readLeadQuery(app.db, typed)
  const page = await readLeadPage(c, filter, file)
  // The form's lists and dates show only a value that is spelt their way.
  const read = {
    ...days,
    file: file?.id,
    sponsor: sponsor?.id,
    consent: filter.consent,
    purpose: filter.purpose,
  }
  const filters = { ...typed }
  for (const [name, value] of Object.entries(read)) if (value) filters[name] = value
  const search = `?${new URLSearchParams(filters)}`
  return showScreen(c, filters, {
    json: { ...leadPageJson(page), match: filter.address?.match ?? null },
    results: () => ({
      total: leadsWording[lang].total(page.total),
      address: filter.address ?? null,
      exportUrl: page.total > 0 && can(admin, 'leads.export') && `${leadsPath}.csv${search}`,
      table: leadTable(c, page.leads, [
        'createdAt',
        'email',
        'file',
        'country',
        'source',
        'marketing',
        'partners',
      ]),
      paging: { ...page, url: leadsPath + search },
    }),
  })
}

export function showLeadsScreen(c: AdminContext): Promise<Response> {
  requirePermission(c.var.admin, 'leads.read')
  // A searched address is in this page's URL, which a proxy would log as the referrer of later requests.
  c.header('Referrer-Policy', 'strict-origin')
  const typed = filtersOf(c)
  return submitForm(
    c,
    typed,
    () => showFound(c, typed),
    (attempt) => showScreen(c, typed, null, attempt),
  )
}
