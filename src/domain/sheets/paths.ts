import type { Upload } from '../files/file.ts'
import { groupBy } from '../group-by.ts'
import { type ImageType, imageExtensions, isImageSlot } from '../uploads/upload-rules.ts'

/** A cell's path with forward slashes. Null if it is an address, or could lead out of the sheet's folder. */
export function innerPath(cell: string): string | null {
  const path = cell
    .replace(/[\p{Cc}\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu, '')
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replaceAll('\\', '/')
  const parts = path.split('/').filter((part) => part !== '' && part !== '.')
  // Windows takes "C:name" for a drive, and drops the dots and spaces that end a name.
  const leadsOut = /^(\/|~\/|[a-z]:|[a-z]+:\/)/i.test(path) || parts.some((part) => /^[. ]+$/.test(part))
  return leadsOut || parts.length === 0 || path.length > 1000 ? null : parts.join('/')
}

/** Windows and macOS ignore case, and macOS stores an accent apart from its letter. */
const fold = (path: string): string => `/${path.normalize('NFC').toLowerCase()}`
export const nameOf = (path: string): string => fold(path).replace(/.*\//, '')

export function endsWithPath(path: string, end: string): boolean {
  return fold(path).endsWith(fold(end))
}

/** Gives the paths that a cell may mean: its own, or else those that end with it, in any folder. */
export function pathFinder(paths: readonly string[]): (wanted: string) => string[] {
  const byName = groupBy(paths, nameOf)
  return (wanted) => {
    const ending = (byName.get(nameOf(wanted)) ?? []).filter((path) => endsWithPath(path, wanted))
    if (ending.includes(wanted)) return [wanted]
    const alike = ending.filter((path) => fold(path) === fold(wanted))
    return alike.length > 0 ? alike : ending
  }
}

export const exportedSheet = 'founder-files.xlsx'

/** It holds no version, so that another installation exports the same sheet. */
export function exportedPath(slug: string, { slot, contentType }: Upload): string {
  return isImageSlot(slot)
    ? `images/${slug}-${slot}.${imageExtensions[contentType as ImageType]}`
    : `pdfs/${slug}-${slot}.pdf`
}
