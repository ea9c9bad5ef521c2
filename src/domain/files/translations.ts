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

/** A change to an English field. `ar` and `fr` are the revisions in which its translations were last touched. */
export interface SourceChange {
  key: string
  revision: number
  fromValue: string
  ar: number
  fr: number
}

/**
 * By key, the English that each possibly stale translation was made from. `changes` come oldest first.
 * English that was changed and then changed back leaves nothing stale.
 */
export function staleTranslations(fields: Fields, changes: readonly SourceChange[]): Map<string, string> {
  const stale = new Map<string, string>()
  for (const [key, value] of Object.entries(fields)) {
    const source = value && sourceKeyOf(key)
    if (!source) continue
    const lang = key.split('.').includes('ar') ? 'ar' : 'fr'
    const earlier = changes.find(
      (change) => change.key === source && change.revision > change[lang],
    )?.fromValue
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
