// The browser imports this file too, so that its character counters match the server's.

/** Word writes U+000B for Shift+Enter, and U+000C for a new page. */
const lineBreak = /\r\n?|[\v\f\u0085\u2028\u2029]/g
const dropped = /(?![\t-\r\u0085])[\p{Cc}\uFEFF\uFFFE\uFFFF]/gu
const emoji =
  /[#*\d]\uFE0F?\u20E3|\u20E3|(?![#*\d©®™])\p{Emoji}(?:\p{Regional_Indicator}|\p{Emoji_Modifier}|\uFE0F)?/u

/** Text as it is stored and measured. Line breaks stay; so do direction marks and joiners. */
export function cleanText(raw: string): string {
  return raw
    .toWellFormed()
    .replace(lineBreak, '\n')
    .replaceAll('\t', ' ')
    .replace(dropped, '')
    .normalize('NFC')
    .trim()
}

export function cleanLine(raw: string): string {
  return cleanText(raw).replace(/(?<! ) *\n\s*/g, ' ')
}

/** The characters that cleaning drops from a text, named as in `U+0007`. */
export function droppedCharacters(raw: string): string[] {
  return (raw.match(dropped) ?? []).map(
    (character) => `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  )
}

export function firstEmoji(text: string): string | null {
  return emoji.exec(text)?.[0] ?? null
}

/** Turns Arabic-Indic and Persian digits into 0–9. Both blocks start at a multiple of 16. */
export function latinDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
}

/** The source of a regular expression that matches exactly this text. */
export function literalPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}
