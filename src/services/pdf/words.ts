import type { PDFPageProxy } from 'unpdf/pdfjs'
import type { Box, Word } from '../../domain/pages/page.ts'
import type { ActualTexts } from './actual-text.ts'
import { type Font, isGarbled, unknown } from './fonts.ts'
import { type Glyph, glyphsOfPage } from './glyphs.ts'
import { linesOf } from './lines.ts'
import { inReadingOrder, isMostlyRightToLeft, withBracketsFacingIn } from './reading-order.ts'

/** Open the document with these. Images are then not decoded, and each font shows its map of letters. */
export const optionsForWords = {
  isEvalSupported: false,
  verbosity: 0,
  maxImageSize: 0,
  disableFontFace: true,
  fontExtraProperties: true,
}

interface Size {
  width: number
  height: number
}

/** One glyph for each span that says what it reads, since its own glyphs may be mere strokes and dots. */
function withActualTexts(glyphs: Glyph[], texts: (string | undefined)[]): Glyph[] {
  const result: Glyph[] = []
  for (const glyph of glyphs) {
    const text = glyph.span === undefined ? undefined : texts[glyph.span]
    const last = result.at(-1)
    if (text === undefined) result.push(glyph)
    else if (!last || last.span !== glyph.span) result.push({ ...glyph, text })
    else if (last.right === last.left) Object.assign(last, glyph, { text })
    else if (glyph.right > glyph.left)
      Object.assign(last, { left: Math.min(last.left, glyph.left), right: Math.max(last.right, glyph.right) })
  }
  return result
}

function withoutGarbledFonts(glyphs: Glyph[]): Glyph[] {
  const written = new Map<Font, string>()
  for (const { font, text } of glyphs) written.set(font, (written.get(font) ?? '') + text)
  for (const [font, text] of written) if (isGarbled(font, text)) written.delete(font)
  return glyphs.map((glyph) => (written.has(glyph.font) ? glyph : { ...glyph, text: unknown }))
}

/** NFKC puts a space before a mark that stands alone. Stretching strokes and unseen signs are not typed. */
const plain = (text: string) =>
  /^[´¨¸˜¯˘˙˚]$/.test(text)
    ? text
    : text
        .normalize('NFKC')
        .replace(/ (?=\p{M})|\u0640|(?!\u00AD)\p{Cf}/gu, '')
        .replaceAll('\u2010', '-')

/** Cut to the page, so a word outside it has no width or no height. */
function boxOf(glyphs: Glyph[], page: Size): Box {
  let [left, top, right, bottom] = [1, 1, 0, 0]
  for (const glyph of glyphs) {
    const [cos, sin] = [Math.cos((glyph.angle * Math.PI) / 180), Math.sin((glyph.angle * Math.PI) / 180)]
    for (const along of [glyph.left, glyph.right])
      for (const down of [glyph.baseline - 0.85 * glyph.size, glyph.baseline + 0.25 * glyph.size]) {
        const [x, y] = [(along * cos - down * sin) / page.width, (along * sin + down * cos) / page.height]
        left = Math.min(left, Math.max(x, 0))
        top = Math.min(top, Math.max(y, 0))
        right = Math.max(right, Math.min(x, 1))
        bottom = Math.max(bottom, Math.min(y, 1))
      }
  }
  return [left, top, right - left, bottom - top]
}

/** Older WeasyPrint names some Arabic glyphs after a whole phrase, which then turns up inside other words. */
const isSpliced = ({ text, glyphs }: { text: string; glyphs: Glyph[] }): boolean =>
  glyphs.length > 1 && /\p{sc=Arabic}/u.test(text) && glyphs.some((glyph) => /\S \S/.test(glyph.text))

function wordsOfLine(line: Glyph[], page: Size): Word[] {
  const words = [{ text: '', glyphs: [] as Glyph[] }]
  for (const glyph of line)
    for (const [index, part] of glyph.text.split(/\s/).entries()) {
      if (index > 0) words.push({ text: '', glyphs: [] })
      const word = words.at(-1)
      if (!word || !part) continue
      word.text += part
      word.glyphs.push(glyph)
    }
  const isArabic = line.some(({ text }) => /\p{sc=Arabic}/u.test(text))
  return words
    .filter((word) => !isSpliced(word))
    .map(({ text, glyphs }) => ({
      text: (isArabic ? withBracketsFacingIn(text) : text).normalize('NFKC').trim(),
      box: boxOf(glyphs, page),
    }))
    .filter(({ text, box }) => text !== '' && box[2] > 0 && box[3] > 0)
}

/** Endings that are written with a hyphen wherever they stand. */
const hyphenatedEnding = /^(vous|nous|ils?|elles?|moi|même|mêmes|être|là|up|ups|based|term)(?!\p{L})/u

/** A word that is broken over two lines keeps the box of its first part. */
function joinBrokenWords(lines: Word[][]): Word[] {
  const bare = (text: string) => text.toLowerCase().replace(/^\P{L}+|\P{L}+$/gu, '')
  const onPage = new Set(lines.flat().map(({ text }) => bare(text)))
  const words: Word[] = []
  for (const line of lines) {
    const [start, end] = [words.at(-1), line[0]]
    const isBroken = start && end && /\p{L}[-\u00AD]$/u.test(start.text) && /^\p{Ll}/u.test(end.text)
    if (isBroken) {
      const stem = start.text.slice(0, -1)
      const isCompound =
        stem.includes('-') || hyphenatedEnding.test(end.text) || onPage.has(bare(start.text + end.text))
      start.text = (isCompound ? start.text : stem) + end.text
    }
    for (const word of line.slice(isBroken ? 1 : 0)) words.push(word)
  }
  return words.map(({ text, box }) => ({ text: text.replaceAll('\u00AD', ''), box }))
}

export async function wordsOfPage(page: PDFPageProxy, actualTexts?: ActualTexts): Promise<Word[]> {
  const { glyphs, spanCount } = await glyphsOfPage(page)
  // Parsing the file a second time is costly, and Latin letters in a known font read well without it.
  const needsSpans = spanCount > 0 && glyphs.some(({ text }) => /[\p{sc=Arabic}\uFFFD]/u.test(text))
  const texts = needsSpans && (await actualTexts?.(page.pageNumber))
  // The two parsers' spans are paired by their order, so they must have found the same number.
  const named = texts && texts.length === spanCount ? withActualTexts(glyphs, texts) : glyphs
  const readable = withoutGarbledFonts(named).map((glyph) => ({ ...glyph, text: plain(glyph.text) }))
  const isArabicPage = isMostlyRightToLeft(readable)
  const size = page.getViewport({ scale: 1 })
  const lines = linesOf(readable).map((line) => wordsOfLine(inReadingOrder(line, isArabicPage), size))
  return joinBrokenWords(lines).filter(({ text }) => text !== '' && !text.includes(unknown))
}
