import { getResolvedPDFJS } from 'unpdf'
import type { PDFPageProxy } from 'unpdf/pdfjs'
import { type Font, type FontGlyph, textOfGlyph } from './fonts.ts'

type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]

/** Lengths are in points on the page as shown, in axes that turn with the text. */
export interface Glyph {
  /** A ligature has several letters. */
  text: string
  font: Font
  /** Clockwise, in whole degrees. */
  angle: number
  left: number
  right: number
  baseline: number
  size: number
  /** The marked span around it, counted from 0 on each page. */
  span: number | undefined
}

// Node 20 lacks this. Without it PDF.js stops at a page's first font, with only a warning.
if (!('transferToFixedLength' in ArrayBuffer.prototype))
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length)
      copy.set(new Uint8Array(this).subarray(0, length))
      return copy.buffer
    },
    configurable: true,
    writable: true,
  })

const identity: Matrix = [1, 0, 0, 1, 0, 0]

const times = (m: Matrix, n: Matrix): Matrix => [
  m[0] * n[0] + m[2] * n[1],
  m[1] * n[0] + m[3] * n[1],
  m[0] * n[2] + m[2] * n[3],
  m[1] * n[2] + m[3] * n[3],
  m[0] * n[4] + m[2] * n[5] + m[4],
  m[1] * n[4] + m[3] * n[5] + m[5],
]

/**
 * Follows the page's drawing operators. PDF.js's own text items have no place for each letter, reverse the
 * letters of an Arabic ligature, and lose the place of a vowel mark.
 */
export async function glyphsOfPage(page: PDFPageProxy): Promise<{ glyphs: Glyph[]; spanCount: number }> {
  const { OPS, AnnotationMode } = await getResolvedPDFJS()
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE })
  const glyphs: Glyph[] = []
  let state = {
    matrix: page.getViewport({ scale: 1 }).transform as Matrix,
    font: undefined as Font | undefined,
    size: 0,
    letterSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
    rise: 0,
  }
  const saved: (typeof state)[] = []
  const spans: (number | undefined)[] = []
  let spanCount = 0
  let line = identity
  let pen = 0

  function startLine(matrix: Matrix): void {
    line = matrix
    pen = 0
  }
  const moveLine = (x: number, y: number) => startLine(times(line, [1, 0, 0, 1, x, y]))

  async function setFont(name: string, size: number): Promise<void> {
    const font = await new Promise((resolve) => page.commonObjs.get(name, resolve))
    // A font that failed to load comes as a message.
    Object.assign(state, { font: typeof font === 'object' ? font : undefined, size })
  }

  function show(parts: (FontGlyph | number)[]): void {
    const { font, size, stretch } = state
    if (!font) return
    const [a, b, c, d, e, f] = times(times(state.matrix, line), [1, 0, 0, 1, 0, state.rise])
    const turn = Math.atan2(b * Math.sign(size), a * Math.sign(size))
    const angle = (Math.round((turn * 180) / Math.PI) + 360) % 360
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)]
    const along = (x: number) => (a * x + e) * cos + (b * x + f) * sin
    for (const part of parts) {
      if (typeof part === 'number') {
        pen -= (part / 1000) * size * stretch
        continue
      }
      const width = part.width * (font.fontMatrix?.[0] ?? 0.001) * size * stretch
      glyphs.push({
        text: textOfGlyph(part, font),
        font,
        angle,
        left: along(pen),
        right: along(pen + width),
        baseline: (b * pen + f) * cos - (a * pen + e) * sin,
        size: Math.abs((d * cos - c * sin) * size) * emOf(font),
        span: spans.at(-1),
      })
      pen += width + (state.letterSpacing + (part.isSpace ? state.wordSpacing : 0)) * stretch
    }
  }

  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index]
    switch (operator) {
      case OPS.save:
        saved.push({ ...state })
        break
      case OPS.paintFormXObjectBegin:
        saved.push({ ...state })
        state.matrix = times(state.matrix, args[0] ?? identity)
        break
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        state = saved.pop() ?? state
        break
      case OPS.transform:
        state.matrix = times(state.matrix, args)
        break
      case OPS.beginText:
        startLine(identity)
        break
      case OPS.setTextMatrix:
        startLine(args[0])
        break
      case OPS.setLeadingMoveText:
        state.leading = -args[1]
        moveLine(args[0], args[1])
        break
      case OPS.moveText:
        moveLine(args[0], args[1])
        break
      case OPS.nextLine:
        moveLine(0, -state.leading)
        break
      case OPS.setLeading:
        state.leading = args[0]
        break
      case OPS.setCharSpacing:
        state.letterSpacing = args[0]
        break
      case OPS.setWordSpacing:
        state.wordSpacing = args[0]
        break
      case OPS.setHScale:
        state.stretch = args[0] / 100
        break
      case OPS.setTextRise:
        state.rise = args[0]
        break
      case OPS.setFont:
        await setFont(args[0], args[1])
        break
      case OPS.setGState:
        for (const [key, value] of args[0]) if (key === 'Font') await setFont(value[0], value[1])
        break
      case OPS.showText:
        show(args[0])
        break
      case OPS.beginMarkedContent:
        spans.push(spans.at(-1))
        break
      case OPS.beginMarkedContentProps:
        spans.push(args[0] === 'Span' ? spanCount++ : spans.at(-1))
        break
      case OPS.endMarkedContent:
        spans.pop()
    }
  }
  return { glyphs, spanCount }
}

/** A font of drawn glyphs has units of its own, so its size alone may say nothing. */
function emOf({ isType3Font, bbox, fontMatrix }: Font): number {
  const height = isType3Font && bbox ? Math.abs((bbox[3] - bbox[1]) * (fontMatrix?.[3] ?? 0)) : 0
  return height > 3 ? height : 1
}
