import type { Lang } from '../lang.ts'

/** English has no prefix. */
export const langPrefixes: Record<Lang, string> = { en: '', ar: '/ar', fr: '/fr' }

export function listingPath(lang: Lang): string {
  return `${langPrefixes[lang]}/founder-files`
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

export function langOfPath(path: string): Lang {
  return (/^\/(ar|fr)(?:\/|$)/.exec(path)?.[1] as Lang | undefined) ?? 'en'
}

/** Matches the path of every listing, in any language. */
export const listingPattern = /^(?:\/ar|\/fr)?\/founder-files(?:\/(?:categories|topics)\/[^/]+)?$/

/** Every public page and image carries this tag at the edge, so one purge clears all that showed a file. */
export const publicCacheTag = 'founder-files'
