import { textFields } from '../../domain/files/declarations.ts'
import { isLang, langs } from '../../domain/lang.ts'
import { nearWord } from '../../domain/search/near-word.ts'
import { foldForSearch } from '../../domain/search.ts'
import { sheetColumns } from '../../domain/sheets/sheet.ts'
import { fieldLabel, fieldWording } from '../../i18n/files/fields.ts'

/** How far down the header may be. */
export const headerWithin = 50

const keyOf = (header: string): string => foldForSearch(header.slice(0, 200)).replaceAll(' ', '')

const shortNames: Record<string, string[]> = {
  coverImageUrl: ['cover', 'الغلاف'],
  ogImageUrl: ['og image'],
  readingTimeMinutes: ['reading time min', 'minutes'],
  topics: ['topic', 'tags'],
  pdfUrl: ['pdf'],
}

/** The field's own name, its labels on the edit screen, and what people shorten them to. */
function namesOf(name: string): string[] {
  return [name, ...langs.map((lang) => fieldLabel(lang, name)), ...(shortNames[name] ?? [])]
}

function spellings(field: string): string[] {
  const [head, second = '', third = ''] = field.split('.')
  const lang = head === 'langs' ? second : third
  if (!isLang(lang)) return namesOf(field)
  const names =
    head === 'langs' ? namesOf(third) : langs.map((each) => fieldWording[each].point(Number(second) + 1))
  const languages = [lang, ...langs.map((each) => fieldWording[each].languages[lang])]
  return [field, ...names.flatMap((name) => languages.flatMap((tag) => [name + tag, tag + name]))]
}

const fields = new Map(sheetColumns.flatMap((field) => spellings(field).map((name) => [keyOf(name), field])))

/** Headers that leave out the language. */
const unfinished = new Map([
  ...[...textFields, 'pdfUrl'].flatMap((name) =>
    namesOf(name).map((each) => [keyOf(each), `langs.en.${name}`] as const),
  ),
  ...namesOf('learningPoints').map((each) => [keyOf(each), 'learningPoints.0.en'] as const),
])

export function fieldOfHeader(header: string): string | undefined {
  return fields.get(keyOf(header))
}

/** The field that an unknown header was probably meant for. Ignoring such a column would lose its texts. */
export function fieldMeant(header: string): string | undefined {
  const key = keyOf(header)
  if (/^(learningpoint|pointcle|نقطهالتعلم)/.test(key)) return 'learningPoints.0.en … learningPoints.4.fr'
  const near = key.length > 4 ? fields.get(nearWord(key, fields.keys()) ?? '') : undefined
  return unfinished.get(key) ?? near ?? (key.startsWith('langs') ? 'langs.en.title' : undefined)
}

/** The first of the top rows that names the most fields. */
export function findHeader(grid: string[][]): { at: number; known: number } | null {
  const counts = grid
    .slice(0, headerWithin)
    .map((row) => new Set(row.slice(0, 1000).flatMap((cell) => fieldOfHeader(cell) ?? [])).size)
  const known = Math.max(0, ...counts)
  return known > 0 ? { at: counts.indexOf(known), known } : null
}
