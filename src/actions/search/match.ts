import { type Lang, perLang } from '../../domain/lang.ts'
import { withoutArticle } from '../../domain/search/arabic.ts'
import { isPdf, langOf, type Source } from '../../domain/search/sources.ts'
import type { AskedWord } from '../../domain/search/words.ts'
import { formsOf } from '../../services/search/forms.ts'

/** How a word of a file answers a word of the query, from the worst to the best. */
export const fits = { none: 0, inside: 1, start: 2, stem: 3, same: 4 }

/** A word of the query, with all that it is compared by. */
export interface Sought extends AskedWord {
  stems: Record<Lang, string[]>
  /** What a longer word may start with or hold. */
  parts: string[]
  /** Only the last word can be half-typed, and only then is it completed from a PDF's many words. */
  startsInPdfs: string[]
}

export function toSought(asked: AskedWord, index: number, all: AskedWord[]): Sought {
  const parts = [...new Set([...asked.spellings, ...asked.spellings.map(withoutArticle)])]
  return {
    ...asked,
    stems: perLang((lang) => asked.spellings.flatMap((word) => formsOf(word, lang).stems)),
    parts,
    startsInPdfs: index === all.length - 1 ? parts.filter((part) => part.length >= 3) : [],
  }
}

export function fitOf(sought: Sought, source: Source, word: string): number {
  if (sought.spellings.includes(word)) return fits.same
  const lang = langOf(source)
  const { stems, readings } = formsOf(word, lang)
  if (stems.some((stem) => sought.stems[lang].includes(stem))) return fits.stem
  const starts = isPdf(source) ? sought.startsInPdfs : sought.parts
  if (starts.some((start) => readings.some((reading) => reading.startsWith(start)))) return fits.start
  const isInside = !isPdf(source) && sought.parts.some((part) => part.length > 1 && word.includes(part))
  return isInside ? fits.inside : fits.none
}

/**
 * A score's high bits are its rank: the reader's language before another, and whole words before parts of
 * words. The low bits are `places`, and the lowest is set for the very word that was typed.
 */
export function scoreOf(fit: number, isOwnLanguage: boolean, places: number): number {
  const rank = Math.min(fit, fits.stem) + (isOwnLanguage && fit > fits.inside ? fits.stem : 0)
  return (rank << 8) | places | Number(fit === fits.same)
}

/** The better rank wins. Within a rank, the places add up. */
export function combined(a: number, b: number): number {
  return a >> 8 === b >> 8 ? a | b : Math.max(a, b)
}
