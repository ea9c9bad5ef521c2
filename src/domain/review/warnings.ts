import { fieldPath, toFields } from '../files/fields.ts'
import type { FounderFile } from '../files/file.ts'
import { type Lang, langs } from '../lang.ts'

/** What a reviewer should know before approving. None of it blocks. */
export type Warning =
  | { code: 'STALE_TRANSLATION'; lang: Lang; fields: string[] }
  | { code: 'SAME_PDF'; langs: Lang[]; same: 'bytes' | 'text' }
  | { code: 'WRONG_LANGUAGE'; lang: Lang; found: Lang }

export function staleWarnings(file: FounderFile, staleKeys: string[]): Warning[] {
  const paths = staleKeys.map((key) => fieldPath(key, toFields(file).learningPoints))
  return langs.flatMap((lang) => {
    const fields = paths.filter((path) => path.split('.').includes(lang))
    return fields.length > 0 ? [{ code: 'STALE_TRANSLATION', lang, fields }] : []
  })
}

/** `texts` may leave out a PDF that is known to differ from the others. */
export function samePdfWarnings(file: FounderFile, texts: Partial<Record<Lang, string>>): Warning[] {
  const hashOf = (lang: Lang) => file.langs[lang].pdf?.sha256
  const isSame = (one: Lang, other: Lang) =>
    (hashOf(one) && hashOf(one) === hashOf(other)) || (texts[one] && texts[one] === texts[other])
  const twins = langs.filter((lang) => langs.some((other) => other !== lang && isSame(lang, other)))
  if (twins.length === 0) return []
  return [{ code: 'SAME_PDF', langs: twins, same: new Set(twins.map(hashOf)).size === 1 ? 'bytes' : 'text' }]
}
