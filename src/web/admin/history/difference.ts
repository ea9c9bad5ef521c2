import { diffArrays } from 'diff'
import type { Term } from '../../../db/taxonomy/terms.ts'
import { declarationOf, numberFields } from '../../../domain/files/declarations.ts'
import { type Fields, splitList } from '../../../domain/files/fields.ts'
import { type Slot, slotOfField } from '../../../domain/files/file.ts'
import { versionOf } from '../../../domain/history/undo.ts'
import { direction, isLang, type Lang, langs } from '../../../domain/lang.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { common } from '../../../i18n/admin/common.ts'
import { fieldWording } from '../../../i18n/files/fields.ts'
import { formatPdfFacts } from '../../../i18n/format.ts'
import { differenceWording } from '../../../i18n/history/difference.ts'
import { versionPath } from '../paths.ts'
import { keptVersion, type Lookups } from './lookups.ts'
import { wordDiff } from './word-diff.ts'

type Mark = 'removed' | 'added' | 'kept'
type Value = string | null

interface Upload {
  mark: Mark
  name: string
  /** Null once storage no longer keeps this version. */
  href: string | null
  thumb: string | null
  facts: string
}

/** A field's two values, in the form in which people compare them. */
export type Difference =
  | { kind: 'text'; html: string; lang: Lang; dir: string }
  | { kind: 'values' | 'points'; items: { tag: string; text: string }[] }
  | { kind: 'uploads'; items: Upload[] }

export interface Reading {
  lang: Lang
  fileId: string
  lookups: Lookups
  /** Fields in which to find the text of a learning point, the best first. */
  pointTexts: Fields[]
}

const tags: Record<Mark, string> = { removed: 'del', added: 'ins', kept: 'span' }

function marked(before: string[], after: string[]): { mark: Mark; value: string }[] {
  return diffArrays(before, after).flatMap(({ added, removed, value: values }) =>
    values.map((value) => ({ mark: added ? 'added' : removed ? 'removed' : 'kept', value }) as const),
  )
}

function upload({ lang, fileId, lookups }: Reading, slot: Slot, mark: Mark, name: string): Upload {
  const t = differenceWording[lang]
  const version = versionOf(name)
  const kept = keptVersion(lookups, slot, version)
  if (!kept) return { mark, name: t.version(version), href: null, thumb: null, facts: t.notKept }
  const href = versionPath(fileId, kept)
  const shown = isLang(slot)
    ? { thumb: null, facts: formatPdfFacts(lang, kept) }
    : { thumb: `${href}?thumb`, facts: `${kept.width}×${kept.height}` }
  return { mark, name: t.version(version), href, ...shown }
}

function inWords({ lang, lookups, pointTexts }: Reading, key: string, value: string): string {
  const t = differenceWording[lang]
  const term = (terms: Term[]): string => terms.find(({ slug }) => slug === value)?.names[lang] ?? value
  if (key === 'category') return term(lookups.categories)
  if (key === 'topics') return term(lookups.topics)
  const numberField = numberFields.find((name) => name === key)
  if (numberField) return fieldWording[lang].inputs[numberField].amount(Number(value))
  if (declarationOf(key)?.kind === 'flag') return value === 'true' ? common[lang].yes : common[lang].no
  if (key === 'sponsorId') {
    const sponsor = lookups.sponsors.find(({ id }) => id === value)
    return sponsor ? sponsorName(sponsor, lang) : t.deletedSponsor
  }
  if (key !== 'learningPoints') return value
  const texts = [lang, ...langs].flatMap((of) => pointTexts.map((fields) => fields[`${key}.${value}.${of}`]))
  return texts.find(Boolean) ?? t.emptyPoint
}

/** Given the same value twice, it shows that value with nothing marked. */
export function difference(reading: Reading, key: string, before: Value, after: Value): Difference {
  const textLang = declarationOf(key)?.kind === 'text' && key.split('.').find(isLang)
  if (textLang)
    return { kind: 'text', html: wordDiff(before, after), lang: textLang, dir: direction(textLang) }

  const values = marked(splitList(before), splitList(after))
  const slot = slotOfField(key)
  if (slot)
    return { kind: 'uploads', items: values.map(({ mark, value }) => upload(reading, slot, mark, value)) }
  return {
    kind: key === 'learningPoints' ? 'points' : 'values',
    items: values.map(({ mark, value }) => ({ tag: tags[mark], text: inWords(reading, key, value) })),
  }
}
