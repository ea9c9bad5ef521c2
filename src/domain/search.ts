import { latinDigits } from './text/text.ts'

const variants: Record<string, string> = { ٱ: 'ا', ى: 'ي', ی: 'ي', ة: 'ه', ک: 'ك', œ: 'oe', æ: 'ae', ß: 'ss' }

/**
 * Text as search compares it: lower case, with no accents, Arabic diacritics or letter variants, and
 * punctuation turned into spaces. Decomposing takes the hamza and madda off `أ إ آ` too.
 */
export function foldForSearch(text: string): string {
  return latinDigits(text.normalize('NFKD').toLowerCase())
    .replace(/[\p{M}\p{Cf}ـ]/gu, '')
    .replace(/[ٱىیةکœæß]/g, (letter) => variants[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

/** The words that a match must all hold. They are letters and digits only, so LIKE needs no escaping. */
export function searchWords(query: string): string[] {
  return foldForSearch(query.slice(0, 200)).split(' ').filter(Boolean).slice(0, 8)
}
