import { type Page, sketchSize, type Word } from '../pages/page.ts'
import { isInMargin, margin, type Numeral, numeralsOf } from './page-numbers.ts'

/** What is kept of a page while two PDFs are compared: the boxes of all words would fill the memory. */
export interface ReadPage extends Page {
  /** A word on each line. */
  text: string
  numerals: Numeral[]
  /** Where its text starts, from the left. */
  indent: number
  sketch: Uint8Array | null
}

export interface Outline extends ReadPage {
  printedNumbers: Numeral[]
  /** The text without the printed numbers. */
  body: string
  wordSample: Sample
  inkSample: Sample
}

export function readPage(page: Page, words: readonly Word[], sketch: Uint8Array | null): ReadPage {
  return {
    ...page,
    text: words.map(({ text }) => text).join('\n'),
    numerals: numeralsOf(words),
    indent: words.reduce((least, { box }) => (isInMargin(box) ? least : Math.min(least, box[0])), 1),
    sketch,
  }
}

export function withoutNumbers<T>(words: readonly T[], printedNumbers: readonly Numeral[]): T[] {
  const places = new Set(printedNumbers.map(({ index }) => index))
  return words.filter((_, index) => !places.has(index))
}

/** A MinHash: two samples agree in about the share of features that their pages have in common. */
type Sample = Uint32Array
const sampleSize = 128

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return (twice ^ (twice >>> 16)) >>> 0
}

function addTo(sample: Sample, feature: number): void {
  const hash = mix(feature)
  sample[hash % sampleSize] = Math.max(sample[hash % sampleSize] ?? 0, hash)
}

/** Each word, and each two words in a row. */
function sampleWords(body: string): Sample {
  const sample = new Uint32Array(sampleSize)
  let previous = 0
  for (const word of body.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []) {
    let hash = 1
    for (let at = 0; at < word.length; at++) hash = mix(hash + word.charCodeAt(at))
    addTo(sample, hash)
    if (previous) addTo(sample, mix(previous) ^ hash)
    previous = hash
  }
  return sample
}

/** Each point that is not white, with its rough shade. Headers and footers are left out. */
function sampleInk(sketch: Uint8Array | null): Sample {
  const sample = new Uint32Array(sampleSize)
  const skipped = Math.round(sketchSize.height * margin) * sketchSize.width
  sketch?.subarray(skipped, -skipped).forEach((grey, point) => {
    if (grey < 240) addTo(sample, 1 + point * 8 + (grey >> 5))
  })
  return sample
}

export function outlineOf(page: ReadPage, printedNumbers: Numeral[]): Outline {
  const body = withoutNumbers(page.text.split('\n'), printedNumbers).join('\n')
  return { ...page, printedNumbers, body, wordSample: sampleWords(body), inkSample: sampleInk(page.sketch) }
}

function overlap(one: Sample, other: Sample): number {
  let used = 0
  let shared = 0
  for (let at = 0; at < sampleSize; at++) {
    if (!one[at] && !other[at]) continue
    used++
    if (one[at] === other[at]) shared++
  }
  return used === 0 ? 1 : shared / used
}

export function looksIdentical(before: Page, after: Page): boolean {
  return before.pixelHash !== null && before.pixelHash === after.pixelHash
}

/** From 0 to 1. The words decide where there are any, and the picture tells pages with the same words apart. */
export function likeness(before: Outline, after: Outline): number {
  if (looksIdentical(before, after)) return 1
  const ink = overlap(before.inkSample, after.inkSample)
  if (!before.body && !after.body) return 0.99 * ink
  return 0.89 * overlap(before.wordSample, after.wordSample) + 0.1 * ink
}
