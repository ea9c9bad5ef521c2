import * as v from 'valibot'
import { type Input, isBody, readInput } from '../../domain/input.ts'
import { type Problem, problem } from '../../domain/problems.ts'
import { about, field, fieldReader, type Sent, text, textSchema } from '../../domain/shape.ts'
import { linkParts, type SiteLink, type SiteSettings, siteLimits } from '../../domain/site/settings.ts'
import { siteProblems } from '../../i18n/site/settings.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { emailSchema, readEmail } from '../read-fields.ts'
import { readUrl } from '../sponsors/sponsor-fields.ts'

function siteProblem(field: string, code: keyof typeof siteProblems.en): Problem {
  return wordedProblem(field, code, siteProblems, (t) => t[code])
}

/** Null when it is blank, or was refused. */
function readOptional(input: Input, field: string, value: unknown, max: number): string | null {
  const before = input.problems.length
  const text = input.checkedText(field, value, { min: 1, max })
  return input.problems.length === before && text?.replace(/[\p{Cf}\s]/gu, '') ? text : null
}

/** Browsers read `//host`, `/\host` and `/.//host` as another site, so those are not paths. */
function pathOf(typed: string): string | null {
  if (/^\/[/\\]/.test(typed)) return null
  const { pathname, search, hash } = new URL(typed, 'https://example.com')
  return pathname.startsWith('//') ? null : pathname + search + hash
}

/** An http or https address, or a path on this host. */
function readAddress(input: Input, field: string, value: unknown): string | null {
  const typed = readOptional(input, field, value, siteLimits.url)
    ?.replace(/\p{Cf}/gu, '')
    .trim()
  if (!typed) return null
  const address = typed.startsWith('/') ? pathOf(typed) : readUrl(readInput(), field, typed)
  if (!address) input.problems.push(siteProblem(field, 'INVALID_URL'))
  return address || null
}

const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && !value.trim())

function readLink(input: Input, field: string, value: unknown): SiteLink[] {
  const row: Sent<typeof linkBody> | null | undefined = input.object(field, value)
  if (!row || Object.values(row).every(isBlank)) return []
  const [labelEn, labelAr = null, labelFr = null, url] = linkParts.map((part) => {
    const [name, before] = [`${field}.${part}`, input.problems.length]
    const read =
      part === 'url'
        ? readAddress(input, name, row.url)
        : readOptional(input, name, row[part], siteLimits.label)
    const isNeeded = part === 'url' || part === 'labelEn'
    if (isNeeded && !read && input.problems.length === before)
      input.problems.push(siteProblem(name, 'INCOMPLETE_LINK'))
    return read
  })
  return url && labelEn ? [{ url, labelEn, labelAr, labelFr }] : []
}

/** JSON sends a list, and a form numbers its rows. Blank rows are left out. */
function readLinks(input: Input, list: string, value: unknown): SiteLink[] {
  if (isBlank(value)) return []
  const rows = Array.isArray(value) || isBody(value) ? Object.entries(value) : null
  if (!rows?.every(([index]) => /^\d+$/.test(index))) {
    input.problems.push(problem(list, 'WRONG_TYPE', { expected: 'list' }))
    return []
  }
  const links = rows.flatMap(([index, row]) => readLink(input, `${list}.${index}`, row))
  if (links.length > siteLimits.links) {
    input.problems.push(problem(list, 'TOO_MANY', { max: siteLimits.links, count: links.length }))
  }
  return links
}

const maxColourLength = 100

type Colours = typeof import('../../services/colours.ts')

function readAccent(
  input: Input,
  value: unknown,
  { paletteOf, parseColour }: Colours,
): Pick<SiteSettings, 'accent' | 'palette'> {
  const typed = readOptional(input, 'accent', value, maxColourLength)
  const accent = typed && parseColour(typed)
  if (typed && !accent) input.problems.push(siteProblem('accent', 'INVALID_COLOUR'))
  return { accent, palette: accent ? paletteOf(accent) : null }
}

const upTo = (max: number): v.GenericSchema<string> => textSchema({ min: 1, max })
const linkBody = {
  url: upTo(siteLimits.url),
  labelEn: upTo(siteLimits.label),
  labelAr: v.nullish(upTo(siteLimits.label)),
  labelFr: v.nullish(upTo(siteLimits.label)),
}
const name = about(
  field(v.nullish(upTo(siteLimits.name)), (input, name, value) =>
    readOptional(input, name, value, siteLimits.name),
  ),
  'The name. A translation needs the English.',
)
const address = about(
  field(v.nullish(upTo(siteLimits.url)), readAddress),
  'An `http` or `https` address, or a path. Anything else is `INVALID_URL`.',
)
const links = about(
  field(v.nullish(v.pipe(v.array(v.object(linkBody)), v.maxLength(siteLimits.links))), readLinks),
  'Replaced whole. A link without `url` or `labelEn` is `INCOMPLETE_LINK`.',
)

export const siteBody = {
  organisation: name,
  organisationAr: name,
  organisationFr: name,
  homeUrl: address,
  accent: about(
    v.nullish(upTo(maxColourLength)),
    'Any CSS colour, given back as `#rrggbb`. Anything else is `INVALID_COLOUR`.',
  ),
  headerLinks: links,
  footerLinks: links,
  postalAddress: about(text({ min: 1, max: siteLimits.address, multiline: true }), 'May have several lines.'),
  privacyEmail: field(v.nullish(emailSchema), (input, name, value) =>
    isBlank(value) ? null : readEmail(input, name, value),
  ),
  privacyUrl: address,
}

export function readSiteFields(
  input: Input,
  values: Sent<typeof siteBody>,
  colours: Colours,
): Omit<SiteSettings, 'logo'> {
  const read = fieldReader(input, siteBody, values)
  const [organisation, organisationAr, organisationFr] = [
    read('organisation'),
    read('organisationAr'),
    read('organisationFr'),
  ]
  if (!organisation && (organisationAr || organisationFr) && input.problems.length === 0) {
    input.problems.push(siteProblem('organisation', 'ENGLISH_NAME_REQUIRED'))
  }
  return {
    organisation,
    organisationAr,
    organisationFr,
    homeUrl: read('homeUrl'),
    ...readAccent(input, values.accent, colours),
    headerLinks: read('headerLinks'),
    footerLinks: read('footerLinks'),
    postalAddress: read('postalAddress'),
    privacyEmail: read('privacyEmail'),
    privacyUrl: read('privacyUrl'),
  }
}
