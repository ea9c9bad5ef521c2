import type { Glyph } from './glyphs.ts'

/** TeX draws these over or under a plain letter. */
const accents: Record<string, string> = {
  '`': '\u0300',
  '´': '\u0301',
  ˆ: '\u0302',
  '^': '\u0302',
  '˜': '\u0303',
  '¯': '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '¨': '\u0308',
  '˚': '\u030A',
  ˇ: '\u030C',
  '¸': '\u0327',
}

const isMark = ({ text }: Glyph) => /^\p{M}+$/u.test(text)
const middle = ({ left, right }: Glyph) => (left + right) / 2
/** Marks, and the dots that some Arabic fonts draw apart, stand well above or below their line. */
const floats = (glyph: Glyph) => isMark(glyph) || glyph.right - glyph.left < glyph.size / 100

/** In the order of drawing, which is how producers keep one column apart from the next. */
function splitLines(glyphs: Glyph[]): Glyph[][] {
  const lines: Glyph[][] = []
  let line: Glyph[] = []
  let last: Glyph | undefined
  let waiting: Glyph[] = []
  for (const glyph of glyphs) {
    if (floats(glyph)) {
      waiting.push(glyph)
      continue
    }
    const before = line
    const drop = (other: Glyph, from = last) => Math.abs(other.baseline - (from?.baseline ?? Infinity))
    if (glyph.angle !== last?.angle || drop(glyph) > 0.7 * Math.min(glyph.size, last.size)) {
      line = []
      lines.push(line)
    }
    for (const mark of waiting) (drop(mark) < drop(mark, glyph) ? before : line).push(mark)
    waiting = []
    line.push(glyph)
    last = glyph
  }
  for (const mark of waiting) line.push(mark)
  return lines
}

/** The letter nearest to `x`, among letters sorted from left to right. */
function letterAt(letters: Glyph[], x: number): Glyph | undefined {
  let [low, high] = [0, letters.length - 1]
  while (low < high) {
    const half = (low + high) >> 1
    const border = ((letters[half] as Glyph).right + (letters[half + 1] as Glyph).left) / 2
    if (x > border) low = half + 1
    else high = half
  }
  return letters[low]
}

const isArabic = ({ text }: Glyph) => /\p{scx=Arabic}/u.test(text) && !/[\u0300-\u036F]/.test(text)
const isLetter = ({ text }: Glyph) => /\p{L}/u.test(text) && !accents[text]

/**
 * An Arabic mark may stand nearer to a neighbour than to its own letter, so the order of drawing decides.
 * It comes after its letter in a line that is drawn from the right, and before it otherwise.
 */
function arabicMarkOwners(line: Glyph[]): Map<Glyph, Glyph> {
  const letters = line.filter((glyph) => isLetter(glyph) && isArabic(glyph))
  const leftwards = letters.filter((glyph, index) => glyph.left < (letters[index - 1] ?? glyph).left)
  const owners = new Map<Glyph, Glyph>()
  let letter: Glyph | undefined
  for (const glyph of leftwards.length >= letters.length / 2 ? line : line.toReversed()) {
    if (!floats(glyph)) letter = isLetter(glyph) ? glyph : undefined
    else if (letter && isArabic(glyph) && Math.abs(middle(letter) - glyph.left) < glyph.size)
      owners.set(glyph, letter)
  }
  return owners
}

function letterUnder(mark: Glyph, letters: Glyph[]): Glyph | undefined {
  // An Arabic mark with no width is drawn to the right of its place, and a Latin one to the left.
  const lean = mark.right > mark.left ? 0 : isArabic(mark) ? 0.1 : -0.1
  const x = middle(mark) + lean * mark.size
  const letter = letterAt(letters, x)
  return isMark(mark) || (letter && x > letter.left && x < letter.right) ? letter : undefined
}

/** Sorts from left to right, and puts each mark into the text of its letter. */
function compose(line: Glyph[]): Glyph[] {
  // A space at the end of a justified line may lie over a narrow letter.
  const place = (glyph: Glyph) => (glyph.text === ' ' ? glyph.left : middle(glyph))
  const sorted = line.toSorted((a, b) => place(a) - place(b))
  const letters = sorted.filter(isLetter)
  const owners = arabicMarkOwners(line)
  const composed: Glyph[] = []
  for (const glyph of sorted) {
    const mark = isMark(glyph) ? glyph.text : accents[glyph.text]
    const letter = owners.get(glyph) ?? (mark ? letterUnder(glyph, letters) : undefined)
    if (letter && mark) {
      letter.text = letter.text.replace('ı', 'i') + mark
      continue
    }
    // Typst names a raised mark after its whole letter, which is then drawn too.
    if (letter && letter.text[0] === glyph.text[0]) continue
    // Bold is sometimes made by drawing the same text twice.
    const last = composed.at(-1)
    const isRepeat = last?.text === glyph.text && glyph.left - last.left < (last.right - last.left) / 3
    if (!isRepeat) composed.push(glyph)
  }
  return composed
}

/** Producers often draw no spaces, and only leave room. */
function withSpaces(line: Glyph[]): Glyph[] {
  const gaps = line.slice(1).map((glyph, index) => glyph.left - (line[index] as Glyph).right)
  // A heading may have room between all its letters.
  const usual = gaps.length < 4 ? 0 : (gaps.toSorted((a, b) => a - b)[gaps.length >> 2] as number)
  const hasSpaces = line.some(({ text }) => text === ' ')
  let edge = -Infinity
  return line.flatMap((glyph, index) => {
    const last = line[index - 1]
    const gap = glyph.left - edge
    edge = Math.max(edge, glyph.right)
    if (!last) return [glyph]
    const size = Math.max(glyph.size, last.size)
    const spacing = usual > 0 && usual < size / 2 ? usual : 0
    // Some Arabic fonts leave room inside a word, for the dots of a letter.
    const leastGap = hasSpaces && isArabic(glyph) && isArabic(last) ? 1 / 4 : 1 / 7
    const isRaised =
      Math.abs(glyph.size - last.size) > size / 6 && Math.abs(glyph.baseline - last.baseline) > size / 5
    return gap - spacing > size * leastGap || isRaised ? [{ ...glyph, text: ' ' }, glyph] : [glyph]
  })
}

/** Each line runs from left to right, whatever its language. */
export const linesOf = (glyphs: Glyph[]): Glyph[][] => splitLines(glyphs).map(compose).map(withSpaces)
