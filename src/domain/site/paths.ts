import { isLang, type Lang, langs, perLang } from '../lang.ts'

const prefixes = perLang((lang) => (lang === 'en' ? '' : `/${lang}`))

export function listingPath(lang: Lang): string {
  return `${prefixes[lang]}/founder-files`
}

export function filePath(lang: Lang, slug: string): string {
  return `${listingPath(lang)}/${slug}`
}

export function downloadPath(lang: Lang, slug: string): string {
  return `${filePath(lang, slug)}/download`
}

export function categoryPath(lang: Lang, slug: string): string {
  return `${listingPath(lang)}/categories/${slug}`
}

export function topicPath(lang: Lang, slug: string): string {
  return `${listingPath(lang)}/topics/${slug}`
}

export function feedPath(lang: Lang): string {
  return `${listingPath(lang)}/feed.xml`
}

/** What is neither a listing nor a file lies here, so that the rest of the host can be another site's. No slug is `-`. */
const reserved = `${listingPath('en')}/-`

export const sitemapPath = `${reserved}/sitemap.xml`

/** The parts of a sitemap that has been split. */
export const sitemapFolder = `${reserved}/sitemaps`

export function privacyPath(lang: Lang): string {
  return `${listingPath(lang)}/-/privacy`
}

/** A sponsor's private page. */
export const portalPath = `${reserved}/sponsor`

/** The site's logo and the accent's stylesheet are served from here. */
export const brandFolder = `${reserved}/site`

type Folder = 'assets' | 'blobs' | 'sponsor-logos'

export function folderPath(folder: Folder): string {
  return `${reserved}/${folder}`
}

/** A folder also answers at the root of the host, where stored addresses and links already sent lead. */
export function folderPaths(folder: Folder): string[] {
  return [folderPath(folder), `/${folder}`]
}

/** The address that a page shows for a sponsor's stored `LogoUrl`. */
export function sponsorLogoPath(logoUrl: string): string {
  return logoUrl.startsWith('/sponsor-logos/') ? reserved + logoUrl : logoUrl
}

// Only the code below reads a public path. The origin and the Worker both use it.

export function langOfPath(path: string): Lang {
  const firstSegment = /^\/([^/]*)/.exec(path)?.[1]
  return isLang(firstSegment) ? firstSegment : 'en'
}

/** The same path with the prefix of another language. */
export function pathInLang(lang: Lang, path: string): string {
  return prefixes[lang] + path.slice(prefixes[langOfPath(path)].length)
}

const anyListing = `^(?:${langs.map(listingPath).join('|')})`
const sitePath = new RegExp(`${anyListing}(?:/|$)`)
const fileSlug = new RegExp(`${anyListing}/(?!(?:-|categories|topics|feed\\.xml)(?:/|$))([^/]+)`)

const kinds = [
  { kind: 'file-or-feed', pattern: new RegExp(`${anyListing}/[^/]+$`) },
  { kind: 'listing', pattern: new RegExp(`${anyListing}(?:/(?:categories|topics)/[^/]+)?$`) },
  { kind: 'image', pattern: new RegExp(`${anyListing}/(?!-/)[^/]+/images/[^/]+$`) },
  { kind: 'sitemap', pattern: new RegExp(`^(?:(?:${reserved})?/sitemap|${sitemapFolder}/[^/]+)\\.xml$`) },
  { kind: 'privacy', pattern: new RegExp(`${anyListing}/-/privacy$`) },
  { kind: 'robots', pattern: /^\/robots\.txt$/ },
  // The site's accent stylesheet lies beside its logo, and is cached as a logo is.
  { kind: 'logo', pattern: new RegExp(`^(?:(?:${reserved})?/sponsor-logos|${brandFolder})/`) },
] as const

/** What is at a path that is the same for every visitor. Null for any other, such as a download. */
export function kindOfPath(path: string): (typeof kinds)[number]['kind'] | null {
  return kinds.find(({ pattern }) => pattern.test(path))?.kind ?? null
}

/** True for `/founder-files` and everything under it, in any language. */
export function isSitePath(path: string): boolean {
  return sitePath.test(path)
}

/** What the Worker's three routes catch on a shared host: also `/founder-files!` and `/founder-files-awards`. */
export function startsLikeSitePath(path: string): boolean {
  return langs.some((lang) => path.startsWith(listingPath(lang)))
}

export function isAdminPath(path: string): boolean {
  return /^\/admin(?:\/|$)/.test(path)
}

/** The slug in the path of a file's page, download or image. Null for any other path. */
export function slugOfPath(path: string): string | null {
  return fileSlug.exec(path)?.[1] ?? null
}

/** Every public page and image carries this tag at the edge, so one purge removes all that showed a file. */
export const publicCacheTag = 'founder-files'
