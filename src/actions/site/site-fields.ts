import { type Body, type Input, isBody, readInput } from '../../domain/input.ts'
import { type Problem, problem } from '../../domain/problems.ts'
import {
  type LinkList,
  linkParts,
  type SiteLink,
  type SiteSettings,
  siteLimits,
} from '../../domain/site/settings.ts'
import { siteProblems } from '../../i18n/site/settings.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { readEmail } from '../read-fields.ts'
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
  const row = input.object(field, value)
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
function readLinks(input: Input, list: LinkList, value: unknown): SiteLink[] {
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

type Colours = typeof import('../../services/colours.ts')

function readAccent(
  input: Input,
  value: unknown,
  { paletteOf, parseColour }: Colours,
): Pick<SiteSettings, 'accent' | 'palette'> {
  const typed = readOptional(input, 'accent', value, 100)
  const accent = typed && parseColour(typed)
  if (typed && !accent) input.problems.push(siteProblem('accent', 'INVALID_COLOUR'))
  return { accent, palette: accent ? paletteOf(accent) : null }
}

export function readSiteFields(input: Input, values: Body, colours: Colours): Omit<SiteSettings, 'logo'> {
  const name = (field: string): string | null => readOptional(input, field, values[field], siteLimits.name)
  const [organisation, organisationAr, organisationFr] = [
    name('organisation'),
    name('organisationAr'),
    name('organisationFr'),
  ]
  if (!organisation && (organisationAr || organisationFr) && input.problems.length === 0) {
    input.problems.push(siteProblem('organisation', 'ENGLISH_NAME_REQUIRED'))
  }
  const addressRule = { min: 1, max: siteLimits.address, multiline: true }
  return {
    organisation,
    organisationAr,
    organisationFr,
    homeUrl: readAddress(input, 'homeUrl', values.homeUrl),
    ...readAccent(input, values.accent, colours),
    headerLinks: readLinks(input, 'headerLinks', values.headerLinks),
    footerLinks: readLinks(input, 'footerLinks', values.footerLinks),
    postalAddress: input.checkedText('postalAddress', values.postalAddress, addressRule),
    privacyEmail: isBlank(values.privacyEmail) ? null : readEmail(input, 'privacyEmail', values.privacyEmail),
    privacyUrl: readAddress(input, 'privacyUrl', values.privacyUrl),
  }
}
