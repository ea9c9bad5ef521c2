import { fileLabels } from '../../../db/files/file-labels.ts'
import { filesWithMostLeads } from '../../../db/leads/lead-tallies.ts'
import { listSponsors } from '../../../db/sponsors/sponsors.ts'
import { displayTitle } from '../../../domain/files/file.ts'
import { parseId } from '../../../domain/id.ts'
import { consentStates, purposes } from '../../../domain/leads/lead-filter.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { formatFileNumber } from '../../../i18n/format.ts'
import { leadsScreenWording } from '../../../i18n/leads/leads-screen.ts'
import type { AdminContext } from '../../env.ts'
import type { Field } from '../form-field.ts'
import type { Form } from '../forms.ts'

type Options = NonNullable<Field['options']>

/** A list of thousands would make the page slow, and be of no use. */
const mostFiles = 100

async function fileOptions(c: AdminContext, chosenId: string | null): Promise<Options> {
  const { app, lang } = c.var
  const busiest = await filesWithMostLeads(app.db, mostFiles + 1)
  const files = await fileLabels(app.db, busiest.slice(0, mostFiles).concat(chosenId ?? []))
  const options = [...files.values()].map((file) => ({
    value: file.id,
    label: `${formatFileNumber(lang, file.fileNumber)} · ${displayTitle(file, lang)}`,
  }))
  const others = { value: 'others', label: leadsScreenWording[lang].otherFiles, disabled: true }
  return busiest.length > mostFiles ? [...options, others] : options
}

export async function filterFields(c: AdminContext, { field }: Form): Promise<Field[]> {
  const { app, lang } = c.var
  const t = leadsScreenWording[lang]
  const select = (name: keyof typeof t.any, options: Options): Field => ({
    ...field(name),
    type: 'select',
    options: [{ value: '', label: t.any[name] }, ...options],
  })
  const sponsors = await listSponsors(app.db)
  return [
    {
      ...field('q'),
      type: 'search',
      attrs: { placeholder: t.searchHint, autocomplete: 'off', autocapitalize: 'none', spellcheck: 'false' },
    },
    select('file', await fileOptions(c, parseId(field('file').value))),
    select(
      'sponsor',
      sponsors.map((sponsor) => ({ value: sponsor.id, label: sponsorName(sponsor, lang) })),
    ),
    { ...field('from'), type: 'date' },
    { ...field('to'), type: 'date' },
    select(
      'consent',
      consentStates.map((value) => ({ value, label: t.states[value] })),
    ),
    select(
      'purpose',
      purposes.map((value) => ({ value, label: t.purposes[value] })),
    ),
    { ...field('source'), attrs: { list: 'lead-sources', autocomplete: 'off' } },
  ]
}
