import type { TextField } from '../files/declarations.ts'
import type { Lang } from '../lang.ts'

/** Raise it after a change to how words are split, stemmed or placed. The index then rebuilds itself. */
export const rulesVersion = 1

/** Where words come from: a language's texts, the slug, or a language's PDF. */
export type Source = Lang | 'slug' | `pdf-${Lang}`

export const pdfSource = (lang: Lang): Source => `pdf-${lang}`
export const isPdf = (source: Source): boolean => source.startsWith('pdf-')
export const langOf = (source: Source): Lang => (source === 'slug' ? 'en' : (source.slice(-2) as Lang))

/** Where in a file a word stands. Each is worth more than all those below it together. */
export const places = {
  title: 128,
  termName: 64,
  subtitle: 32,
  learningPoint: 16,
  otherText: 8,
  severalPages: 4,
  onePage: 2,
}

export function placeOf(field: TextField): number {
  return field === 'title' || field === 'subtitle' ? places[field] : places.otherText
}

/** A text that search reads. */
export interface Passage {
  source: Source
  place: number
  text: string
}
