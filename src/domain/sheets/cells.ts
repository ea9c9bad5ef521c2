import { flagFields, numberFields, textFields } from '../files/declarations.ts'
import { type FounderFile, slotField, slots, uploadIn } from '../files/file.ts'
import { langs } from '../lang.ts'
import { recordOf } from '../record.ts'
import { foldForSearch } from '../search.ts'
import { exportedPath } from './paths.ts'
import { hasText } from './points.ts'

const wordsFor = (value: boolean, words: string): [string, boolean][] =>
  words.split(' ').map((word) => [foldForSearch(word) || word, value])

const flagWords = new Map([
  ...wordsFor(true, 'yes y true on 1 x ✓ ✔ oui o vrai نعم صح صحيح صواب'),
  ...wordsFor(false, 'no n false off 0 non faux لا كلا خطأ'),
])

/** Undefined for a word that is neither yes nor no. */
export function flagOf(cell: string): boolean | undefined {
  return cell.startsWith('-') ? undefined : flagWords.get(foldForSearch(cell) || cell)
}

/** A spreadsheet may write twelve as 12,00 or as 1.20E+01. */
export function numberOf(cell: string): string {
  const text = cell.normalize('NFKC').replace(/,00?$/, '')
  return /^\d([.,]\d+)?e[+-]?\d\d?$/i.test(text) ? String(Number(text.replace(',', '.'))) : text
}

/** The names in a cell. A name may itself hold a comma, so the longest known one wins. */
export function namesIn(cell: string, isKnown: (name: string) => boolean): string[] {
  const parts = cell
    .split(/[,،;؛|\n]/, 100)
    .map((part) => part.trim())
    .filter(Boolean)
  const names: string[] = []
  while (parts.length > 0) {
    const count = [4, 3, 2].find((n) => n <= parts.length && isKnown(parts.slice(0, n).join(', '))) ?? 1
    names.push(parts.splice(0, count).join(', '))
  }
  return names
}

/** A file's row in an export, by column. The sponsor is its id. */
export function cellsOf(file: FounderFile): Record<string, string | number | null> {
  const cells: Record<string, string | number | null> = {
    slug: file.slug,
    category: file.category,
    topics: file.topics.join(', ') || null,
    sponsorId: file.sponsorId,
    ...recordOf(numberFields, (name) => file[name]),
    ...recordOf(flagFields, (name) => (file[name] ? 'yes' : 'no')),
  }
  for (const slot of slots) {
    const upload = uploadIn(file, slot)
    cells[slotField(slot)] = upload && exportedPath(file.slug, upload)
  }
  for (const lang of langs) {
    for (const name of textFields) cells[`langs.${lang}.${name}`] = file.langs[lang][name]
    for (const [place, point] of file.learningPoints.filter(hasText).entries())
      cells[`learningPoints.${place}.${lang}`] = point[lang]
  }
  return cells
}
