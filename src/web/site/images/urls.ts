import type { Lang } from '../../../domain/lang.ts'
import type { PageImageSize } from '../../../domain/pages/page.ts'
import { filePath } from '../../../domain/site/paths.ts'

/** Covers are at least 600 px wide. The widest size is for high-resolution screens. */
export const coverWidths = [200, 400, 600, 900] as const
export const socialSize = { width: 1200, height: 630 }

export type Rendition =
  | { kind: 'cover'; slot: 'cover'; width: number }
  /** The uploaded social image, or one made from the cover. */
  | { kind: 'social'; slot: 'og' | 'cover' }

/** The part of an image's address that changes with its bytes. */
export function fingerprint(sha256: string): string {
  return sha256.slice(0, 12)
}

export function coverPath(slug: string, sha256: string, width: number): string {
  return `${filePath('en', slug)}/images/cover-${fingerprint(sha256)}-${width}.webp`
}

export function socialPath(slug: string, slot: 'og' | 'cover', sha256: string): string {
  return `${filePath('en', slug)}/images/${slot}-${fingerprint(sha256)}-social.jpg`
}

export function previewPagePath(
  slug: string,
  lang: Lang,
  page: { number: number; pixelHash: string },
  size: PageImageSize,
): string {
  return `${filePath('en', slug)}/images/page-${lang}-${page.number}-${fingerprint(page.pixelHash)}-${size}.webp`
}

/** Only the sizes that pages use have a name, so nobody can ask for endless others. */
export function parseImageName(name: string): { fingerprint: string; rendition: Rendition } | null {
  const [, slot, print, size] = /^(cover|og)-([0-9a-f]{12})-(.+)$/.exec(name) ?? []
  if (!print || (slot !== 'cover' && slot !== 'og')) return null
  if (size === 'social.jpg') return { fingerprint: print, rendition: { kind: 'social', slot } }
  const width = coverWidths.find((each) => size === `${each}.webp`)
  return slot === 'cover' && width ? { fingerprint: print, rendition: { kind: 'cover', slot, width } } : null
}
