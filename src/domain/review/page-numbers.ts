import type { Box, Word } from '../pages/page.ts'
import { latinDigits } from '../text/text.ts'

/** The share of a page, along each edge, in which a page number may stand. */
export const margin = 0.12

export function isInMargin([x, y, width, height]: Box): boolean {
  const fromEdge = (middle: number): number => Math.min(middle, 1 - middle)
  return fromEdge(y + height / 2) < margin || fromEdge(x + width / 2) < margin / 2
}

export function shareLine([, top, , height]: Box, [, otherTop, , otherHeight]: Box): boolean {
  return Math.abs(top + height / 2 - otherTop - otherHeight / 2) < Math.min(height, otherHeight) / 2
}

// Such as 7, -7-, (7), p.7 and 7/12, but not 7% or $7.
const inDigits = /^\p{L}{0,4}[\p{Pd}.([|·]?(\d{1,4})(?:[/|](\d{1,4}))?[\p{Pd}.)\]|·]?$/u
const inRoman = /^(x{0,3})(ix|iv|v?i{0,3})$/
const romanUnits = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix']

function valuesOf(text: string): number[] {
  const [, tens, units] = inRoman.exec(text.toLowerCase()) ?? []
  if (tens || units) return [(tens?.length ?? 0) * 10 + romanUnits.indexOf(units ?? '')]
  return (inDigits.exec(latinDigits(text)) ?? []).slice(1).filter(Boolean).map(Number)
}

/** A word in a page's margin that may be its printed number. */
export interface Numeral extends Word {
  /** Its place among the page's words. */
  index: number
  values: number[]
}

export function numeralsOf(words: readonly Word[]): Numeral[] {
  return words
    .flatMap((word, index) => (isInMargin(word.box) ? { ...word, index, values: valuesOf(word.text) } : []))
    .filter(({ values }) => values.length > 0)
    .slice(-50)
}

/**
 * Of each page's numerals, those that are its printed number or the total beside it. A number counts if it is
 * the page's own, or goes up in step with one on a page nearby. So a figure in a footnote stays text.
 */
export function printedNumbers(pages: readonly Numeral[][], pageCount: number): Numeral[][] {
  const values = pages.map((numerals) => new Set(numerals.flatMap((numeral) => numeral.values)))
  return pages.map((numerals, place) => {
    const runs = (value: number): boolean =>
      value === place + 1 || [-2, -1, 1, 2].some((step) => values[place + step]?.has(value + step))
    const running = numerals.filter((numeral) => numeral.values.some(runs))
    // The total may leave out the same unnumbered pages that the count does.
    const isTotal = ({ box, values: [total] }: Numeral): boolean =>
      running.some(
        (number) =>
          shareLine(number.box, box) &&
          (total === pageCount || number.values.some((value) => total === pageCount + value - place - 1)),
      )
    return numerals.filter((numeral) => running.includes(numeral) || isTotal(numeral))
  })
}
