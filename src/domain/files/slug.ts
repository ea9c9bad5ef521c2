import { parseId } from '../id.ts'
import type { FounderFile } from './file.ts'

export const slugRule = { min: 3, max: 120, pattern: /^[a-z0-9]+(-[a-z0-9]+)*$/ } as const

const routeWords = ['categories', 'topics', 'new']
const spelledOut: Record<string, string> = { œ: 'oe', æ: 'ae', ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i' }

function fit(slug: string, room: number): string {
  return slug.slice(0, room).replace(/-$/, '')
}

/** Null when the title has too few Latin letters and digits to make one. */
export function slugFromTitle(title: string): string | null {
  const slug = title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[œæßøłđı]/g, (letter) => spelledOut[letter] ?? letter)
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')
  return slug.length >= slugRule.min ? fit(slug, slugRule.max) : null
}

export function placeholderSlug(fileNumber: number): string {
  return `file-${fileNumber}`
}

/** Whether it has only a number for a slug. A duplicate's slug is a placeholder too, but is made of its original's. */
export function isUnnamed({ slug, slugState }: Pick<FounderFile, 'slug' | 'slugState'>): boolean {
  return slugState === 'placeholder' && /^file-\d+(-\d+)?$/.test(slug)
}

/** What every candidate for `wanted` starts with, however long its suffix. */
export function slugStem(wanted: string): string {
  return fit(wanted, slugRule.max - 10)
}

/** `wanted`, or the first of `wanted-2`, `wanted-3`… that no file and no route uses. */
export function freeSlug(wanted: string, taken: ReadonlySet<string>): string {
  // An id stands for a slug in the control panel's routes, so a slug may not look like one.
  if (!taken.has(wanted) && !routeWords.includes(wanted) && !parseId(wanted)) return wanted
  for (let n = 2; ; n++) {
    const candidate = `${fit(wanted, slugRule.max - `-${n}`.length)}-${n}`
    if (!taken.has(candidate)) return candidate
  }
}
