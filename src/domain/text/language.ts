import { type Lang, langs } from '../lang.ts'

const setOf = (words: string) => new Set(words.split(' '))

/** Frequent words that the other language does not have. */
const smallWords = {
  en: setOf(
    'the of and to in is are was be for with that this it you your we our they their from at by not have has will can what how when which who if each than',
  ),
  fr: setOf(
    'le la les l un une des du de d et est sont à au aux en dans pour par sur avec que qu qui ne pas ce cette ces il elle vous votre vos nous se sa ses ou',
  ),
}

const minDifferentWords = 25

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []

/** False for page numbers, or a footer that is repeated under pictures. */
export const isEnoughToJudge = (text: string): boolean => new Set(wordsOf(text)).size >= minDifferentWords

/** Null if the text is too short, mixed, or in none of the three languages. */
export function languageOf(text: string): Lang | null {
  if (!isEnoughToJudge(text)) return null
  const words = wordsOf(text)
  const share = (matches: (word: string) => boolean) => words.filter(matches).length / words.length
  // About a third of English or French prose is small words.
  const shares = {
    ar: share((word) => /\p{sc=Arabic}/u.test(word)),
    en: 3 * share((word) => smallWords.en.has(word)),
    fr: 3 * share((word) => smallWords.fr.has(word)),
  }
  const total = shares.ar + shares.en + shares.fr
  return langs.find((lang) => shares[lang] > 0.55 && shares[lang] > 0.85 * total) ?? null
}
