import { readSite } from '../../../db/site/settings.ts'
import { type Body, isBody } from '../../../domain/input.ts'
import { brandIn, siteLogoPath } from '../../../domain/site/brand.ts'
import {
  type LinkList,
  linkLists,
  linkParts,
  type SiteSettings,
  siteLimits,
} from '../../../domain/site/settings.ts'
import { siteFields, siteWording } from '../../../i18n/site/settings.ts'
import type { SessionContext } from '../accounts/sign-in/session.ts'
import type { ShownError } from '../components.ts'
import { type Attempt, type Form, formOf, showForm } from '../forms.ts'
import { adminView } from '../render.ts'

export function siteJson({ logo, ...site }: SiteSettings): object {
  return { ...site, logoUrl: logo && siteLogoPath(logo) }
}

const rowsOf = (list: LinkList): string[] =>
  Array.from({ length: siteLimits.links }, (_, row) => `${list}.${row}`)

/** The form's texts by their names, as in `headerLinks.0.url`. A key that `values` lacks is left out. */
function formValues(values: object): Record<string, string> {
  const names = Object.keys(siteFields.en)
  return Object.fromEntries(
    names.flatMap((name) => {
      const path = name.split('.')
      if (!Object.hasOwn(values, path[0] ?? '') || linkLists.includes(name as LinkList)) return []
      const value = path.reduce<unknown>((parent, key) => (parent as Body | null)?.[key], values)
      return [[name, typeof value === 'string' ? value : '']]
    }),
  )
}

/** The filled rows and one blank row are in view. The other blank rows are folded away. */
function linkRows(form: Form, list: LinkList): { open: string[]; folded: string[] } {
  const rows = rowsOf(list)
  const used = rows.findLastIndex((row) => linkParts.some((part) => form.field(`${row}.${part}`).value)) + 1
  return { open: rows.slice(0, used + 1), folded: rows.slice(used + 1) }
}

/** Many fields share one message, so the summary says which field is meant. */
function withLabel(form: Form, error: ShownError): ShownError {
  const { label } = form.field(error.field ?? '')
  return error.message.includes(label) ? error : { ...error, label }
}

export async function siteScreen(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const t = siteWording[lang]
  const site = await readSite(app.db)
  const form = formOf(
    siteFields[lang],
    formValues(site),
    attempt && { ...attempt, typed: formValues(attempt.typed) },
  )
  const body = adminView(c, 'site/site', {
    t,
    form,
    errors: form.errors.map((error) => withLabel(form, error)),
    site,
    shown: Object.entries(formValues(isBody(attempt?.typed.shown) ? attempt.typed.shown : site)),
    logo: brandIn(site, lang).logo,
    lists: linkLists.map((list) => ({ list, ...linkRows(form, list) })),
  })
  return showForm(c, { title: t.title, section: 'site', body, json: siteJson(site) }, attempt)
}
