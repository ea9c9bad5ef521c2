import { langOfPath, listingPath, pathInLang } from './paths.ts'

const invisible = /\p{Default_Ignorable_Code_Point}/gu

// Punctuation, symbols, emoji, accents, spaces and the Arabic tatweel. The lookbehind keeps long input fast.
const gluedOn = /(?<![\p{P}\p{S}\p{M}\s\u0640])[\p{P}\p{S}\p{M}\s\u0640]+$/u

/** Removes the marks that get attached to an address in a message. No slug, page number or token ends in them. */
export function withoutGluedMarks(text: string): string {
  return text.replace(invisible, '').replace(gluedOn, '')
}

const englishPrefix = /^\/en(?=\/|$)/
const wellFormed = /^\/founder-files(?:\/[a-z0-9-][a-z0-9.-]*)*$/
const withoutSlug = /(?<=founder-files)\/(?:categories|topics)$/
// In these folders a name may hold capitals, or end in a mark.
const inReservedFolder = /^\/founder-files\/-\/[^/]+\//
const crawlerFile = /^\/(?:sitemap\.xml|robots\.txt)$/

function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

export interface Redirect {
  path: string
  status: 301 | 302
}

/** Where to redirect the site's root, or a public path with a small mistake. Null if there is no redirect. */
export function redirectOf(pathname: string): Redirect | null {
  const path = withoutGluedMarks(decoded(pathname)).toLowerCase()
  const lang = langOfPath(path)
  const page = lang === 'en' ? path.replace(englishPrefix, '') : pathInLang('en', path)
  if (page === '') return { path: listingPath(lang), status: 302 }
  if (inReservedFolder.test(page)) return null

  const target = wellFormed.test(page)
    ? pathInLang(lang, page.replace(withoutSlug, ''))
    : crawlerFile.exec(path)?.[0]
  return target && target !== pathname ? { path: target, status: 301 } : null
}
