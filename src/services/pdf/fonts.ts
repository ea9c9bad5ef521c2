/** What is used of PDF.js's font and glyph, for which it has no types. */
export interface Font {
  fontMatrix?: number[]
  bbox?: [number, number, number, number]
  isType3Font?: boolean
  composite?: boolean
  /** Has no `_map` if the font does not say which letters its glyphs are. */
  toUnicode?: { _map?: (string | undefined)[] }
}

export interface FontGlyph {
  unicode: string
  originalCharCode: number
  width: number
  isSpace: boolean
}

/** Stands for a glyph whose letter is not known. */
export const unknown = '\uFFFD'

export function textOfGlyph({ unicode, originalCharCode }: FontGlyph, font: Font): string {
  // For a glyph that the map leaves out, PDF.js gives the glyph's number as if it were a letter.
  const map = font.composite ? font.toUnicode?._map : undefined
  const text = map ? (map[originalCharCode] ?? unknown) : unicode
  return text.replace(/[\t\n\r]/g, ' ').replace(/[\p{Cc}\p{Co}\p{Cs}\p{Cn}]/gu, unknown)
}

/** Judges a font by all that it writes on one page. */
export function isGarbled(font: Font, text: string): boolean {
  const share = (pattern: RegExp) => (text.match(pattern)?.length ?? 0) / text.length
  // Some producers number the glyphs by Unicode and need no map. Their spaces are then real ones.
  if (font.composite && font.toUnicode && !font.toUnicode._map)
    return text.includes(unknown) || share(/[ \p{Ll}\p{sc=Arabic}]/gu) < 0.5
  if (new Set(text).size < 10) return false
  const isMostlyUnknown = share(/\uFFFD/g) > 0.3
  // Glyphs that are numbered as they come, from 33, read as !"#$%&.
  const isMostlySigns = share(/[!"#$&'*;<>?@[\\\]^`]/g) > 0.25
  // Older Arabic fonts put their letters in the places of accented Latin ones.
  const isMostlyAccents = share(/[\u00A1-\u00FF]/g) > 0.5
  return isMostlyUnknown || isMostlySigns || isMostlyAccents
}
