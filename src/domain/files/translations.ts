import { type Lang, langs } from '../lang.ts'
import type { Fields } from './fields.ts'
import type { FounderFile } from './file.ts'

/** The key of the English field that `key` translates, or null when it is no translation. */
export function sourceKeyOf(key: string): string | null {
  const source = key
    .replace(/^langs\.(ar|fr)\./, 'langs.en.')
    .replace(/^(learningPoints\.[^.]+)\.(ar|fr)$/, '$1.en')
  return source === key ? null : source
}

export interface SourceChange {
  key: string
  revision: number
  fromValue: string
}

/** By key, the revision in which each field was last edited or confirmed. */
export type LastTouched = ReadonlyMap<string, number>

/** The translations whose English has been touched since they were. */
export function olderThanEnglish(
  fields: Fields,
  touched: LastTouched,
): { key: string; source: string; since: number }[] {
  return Object.keys(fields).flatMap((key) => {
    const source = fields[key] && sourceKeyOf(key)
    const since = touched.get(key) ?? 0
    return source && (touched.get(source) ?? 0) > since ? [{ key, source, since }] : []
  })
}

/**
 * By key, the English that each possibly stale translation was made from. `changes` come oldest first.
 * English that was changed and then changed back leaves nothing stale.
 */
export function staleTranslations(
  fields: Fields,
  touched: LastTouched,
  changes: readonly SourceChange[],
): Map<string, string> {
  const stale = new Map<string, string>()
  for (const { key, source, since } of olderThanEnglish(fields, touched)) {
    const earlier = changes.find((change) => change.key === source && change.revision > since)?.fromValue
    if (earlier && earlier !== fields[source]) stale.set(key, earlier)
  }
  return stale
}

export function lacksArabic(text: string): boolean {
  return text.trim() !== '' && !/(?=\p{L})\p{Script=Arabic}/u.test(text)
}

export function langsWithSamePdf(file: FounderFile, lang: Lang): Lang[] {
  const hash = file.langs[lang].pdf?.sha256
  return langs.filter((other) => hash && other !== lang && file.langs[other].pdf?.sha256 === hash)
}
