import { type DecodeEntity, stripMarkup } from '../text/markup.ts'
import { cleanLine, cleanText, droppedCharacters } from '../text/text.ts'

export interface CleaningRule {
  multiline?: boolean
  stripsTags?: boolean
}

export interface Cleaned {
  text: string
  /** Each piece of HTML as it was written, and each control character as in `U+0007`. None is there twice. */
  removed: string[]
}

// Both are far past every rule, even with the markup of a paste from a word processor. A text that
// passes either is refused for its length as it stands, which bounds the work of cleaning.
const longestCleaned = 20_000
const mostCharactersRead = 100_000

function plain(rule: CleaningRule, text: string): string {
  return rule.multiline ? cleanText(text) : cleanLine(text)
}

/** The server and the browser each bring their own `decode`: a table of entities is too big for a page. */
export function cleanWith(decode: DecodeEntity, rule: CleaningRule, raw: string): Cleaned {
  const untouched = { text: raw, removed: [] }
  if (raw.length > longestCleaned) return untouched
  const removed = new Set(droppedCharacters(raw))
  let text = plain(rule, raw)
  // Decoding `&lt;b&gt;` makes a tag, and so can taking another tag out. What is stored must have none left.
  for (let read = 0; read < mostCharactersRead; read += text.length + 1) {
    const next = rule.stripsTags ? plain(rule, stripMarkup(text, decode, removed)) : text
    if (next === text) return { text, removed: [...removed] }
    text = next
  }
  return untouched
}

/** Whether `raw` is the stored text sent back. A form may have changed its line endings on the way. */
export function isSentBack(rule: CleaningRule, raw: string, stored: string): boolean {
  return raw === stored || (raw.length <= longestCleaned && plain(rule, raw) === plain(rule, stored))
}
