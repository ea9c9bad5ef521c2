import { langOfPath, listingPath } from './paths.ts'

const invisible = /\p{Default_Ignorable_Code_Point}/gu

// Punctuation, symbols, emoji, accents, spaces and the Arabic tatweel. The lookbehind keeps the search linear.
const gluedOn = /(?<![\p{P}\p{S}\p{M}\s\u0640])[\p{P}\p{S}\p{M}\s\u0640]+$/u

/** The end of an address, without what a message glued on. No slug, page number or token ends in these. */
export function withoutGluedMarks(text: string): string {
  return text.replace(invisible, '').replace(gluedOn, '')
}

const home = /^(?:\/(?:en|ar|fr))?$/
const page = /^(?:\/en|(\/ar|\/fr))?(\/founder-files(?:\/[a-z0-9-][a-z0-9.-]*)*)$/
const crawlerFile = /^\/(?:sitemap\.xml|robots\.txt)$/
const bareSection = /(?<=founder-files)\/(?:categories|topics)$/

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

/** Where the site's root or a loosely written public path leads. Null for a right path, and for any other. */
export function redirectOf(pathname: string): Redirect | null {
  const path = withoutGluedMarks(decoded(pathname)).toLowerCase()
  if (home.test(path)) return { path: listingPath(langOfPath(path)), status: 302 }

  const [, prefix = '', rest] = page.exec(path) ?? []
  const target = rest ? prefix + rest.replace(bareSection, '') : crawlerFile.exec(path)?.[0]
  return target && target !== pathname ? { path: target, status: 301 } : null
}
