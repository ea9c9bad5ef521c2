import type { Range, TextRule } from './field-rules.ts'
import { slugRule } from './slug.ts'

/** The gate wants a `required` field filled. A `draftOnly` one is locked, except in Draft and Needs updates. */
type Declaration = { required?: boolean; draftOnly?: boolean } & (
  | ({ kind: 'text'; section?: 'page' | 'seo'; searched?: boolean } & TextRule)
  | ({ kind: 'number'; initial?: number } & Range)
  | ({ kind: 'list' } & Range)
  | { kind: 'flag'; initial: boolean }
  | { kind: 'choice' | 'upload' }
)
type TextDeclaration = Extract<Declaration, { kind: 'text' }>

/** What a file has once, in the order of the gate. A new number or flag needs a line, wording and a column. */
export const fileFields = {
  slug: { kind: 'text', min: slugRule.min, max: slugRule.max, slug: true },
  category: { kind: 'choice', required: true, draftOnly: true },
  topics: { kind: 'list', min: 1, max: 8 },
  sponsorId: { kind: 'choice' },
  readingTimeMinutes: { kind: 'number', min: 1, max: 120, required: true },
  previewPages: { kind: 'number', min: 0, max: 3, initial: 0 },
  coverImageUrl: { kind: 'upload', required: true, draftOnly: true },
  ogImageUrl: { kind: 'upload' },
  learningPoints: { kind: 'list', min: 3, max: 5 },
  isFeatured: { kind: 'flag', initial: false },
  isGated: { kind: 'flag', initial: true },
  isDownloadable: { kind: 'flag', initial: true },
} as const satisfies Record<string, Declaration>

const pageText = { kind: 'text', section: 'page', required: true, searched: true } as const

/** The texts that a file has in each language. A new one needs a line, wording and a column. */
const texts = {
  title: { ...pageText, min: 10, max: 80, headline: true },
  subtitle: { ...pageText, min: 30, max: 160, stripsTags: true },
  fullDescription: { ...pageText, min: 100, max: 600, stripsTags: true, multiline: true },
  seoTitle: { kind: 'text', section: 'seo', min: 30, max: 120 },
  seoDescription: { kind: 'text', section: 'seo', min: 70, max: 300 },
} satisfies Record<string, TextDeclaration & { section: string }>

export const learningPoint = { kind: 'text', min: 10, max: 100, required: true } as const
const pdfUrl: Declaration = { kind: 'upload', required: true, draftOnly: true }

// The rest of this file follows from the declarations above.

export type FileField = keyof typeof fileFields
export type TextField = keyof typeof texts
type OfKind<Kind> = { [Name in FileField]: (typeof fileFields)[Name]['kind'] extends Kind ? Name : never }
export type NumberField = OfKind<'number'>[FileField]
export type FlagField = OfKind<'flag'>[FileField]

export const languageTexts: Record<TextField, TextDeclaration> = texts
export const textFields = Object.keys(texts) as TextField[]
export const fileFieldNames = Object.keys(fileFields) as FileField[]
export const numberFields = fileFieldNames.filter(
  (name) => fileFields[name].kind === 'number',
) as NumberField[]
export const flagFields = fileFieldNames.filter((name) => fileFields[name].kind === 'flag') as FlagField[]

/** What a number is in a new file, and again whenever it is left empty. */
export function initialNumber(name: NumberField): number | null {
  const declared = fileFields[name]
  return 'initial' in declared ? declared.initial : null
}

const byName = new Map<string, Declaration>(Object.entries({ ...fileFields, ...texts, pdfUrl }))

/** By a field's path, such as `topics`, `langs.ar.title` or `learningPoints.0.fr`. */
export function declarationOf(path: string): Declaration | undefined {
  return path.startsWith('learningPoints.') ? learningPoint : byName.get(path.replace(/^langs\.\w+\./, ''))
}
