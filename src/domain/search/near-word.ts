import { isWithin } from '../text/slips.ts'

/** The known word that this one is most likely a slip for. Of two that are as near, the first. */
export function nearWord(word: string, known: Iterable<string>): string | undefined {
  if (word.length < 4 || /\d/.test(word)) return undefined
  let allowed = word.length < 7 ? 1 : 2
  let nearest: string | undefined
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > allowed) continue
    while (allowed >= 0 && isWithin(allowed, word, candidate)) {
      nearest = candidate
      allowed--
    }
  }
  return nearest
}
