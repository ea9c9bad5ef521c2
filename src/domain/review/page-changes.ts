import type { Box } from '../pages/page.ts'
import { alignPages, type Match, type Pause } from './align-pages.ts'
import { looksIdentical, type Outline, outlineOf, type ReadPage } from './outline.ts'
import { isInMargin, type Numeral, printedNumbers } from './page-numbers.ts'
import { changedRegions } from './regions.ts'

export interface ReadPdf {
  /** From page 1, with none left out. */
  pages: ReadPage[]
  /** More than `pages` holds, if the PDF was too long to read to its end. */
  pageCount: number
}

export type ChangedPage = Pick<Outline, 'number' | 'width' | 'height' | 'pixelHash'> & {
  printedNumbers: Numeral[]
}

export interface PageChange {
  /** A page that was moved and also edited is `changed`. */
  kind: 'changed' | 'moved' | 'added' | 'removed'
  before: ChangedPage | null
  after: ChangedPage | null
  isMoved: boolean
  hasNewWords: boolean
  /** Where it looks different, if its words are the same. */
  regions: Box[]
}

/** The whole lines, since a longer number pushes its neighbours aside. */
export function numberLines(...pages: ChangedPage[]): Box[] {
  return pages.flatMap((page) => page.printedNumbers.map(({ box }): Box => [0, box[1], 1, box[3]]))
}

/** Null if the page looks the same, apart from what a new place in the PDF does to it. */
function newLook(before: Outline, after: Outline, isRecounted: boolean): Box[] | null {
  if (!before.sketch || !after.sketch) return []
  const printed = (page: Outline): string => page.printedNumbers.map(({ text }) => text).join()
  // Facing pages have mirrored margins, so a page that changes sides moves sideways.
  const shift = (after.number - before.number) % 2 === 0 ? 0 : after.indent - before.indent
  const isRenumbered = printed(before) !== printed(after)
  const ignored = isRenumbered ? numberLines(before, after) : []
  const regions = changedRegions(before.sketch, after.sketch, ignored, shift)
  if (before.width !== after.width || before.height !== after.height) return regions
  if (regions.length === 0) return isRenumbered || shift ? null : regions

  // A page without text has its number only in the picture.
  const mayHaveNewNumber = !after.text && (isRecounted || before.number !== after.number)
  const isNumber = (box: Box): boolean => isInMargin(box) && box[2] < 0.2 && box[3] < 0.04
  return mayHaveNewNumber && regions.length <= 2 && regions.every(isNumber) ? null : regions
}

function changeOf({ before, after, isMoved }: Match, isRecounted: boolean): PageChange | null {
  const brief = (page: Outline | null): ChangedPage | null => {
    if (!page) return null
    const { number, width, height, pixelHash, printedNumbers } = page
    return { number, width, height, pixelHash, printedNumbers }
  }
  const change = { before: brief(before), after: brief(after), isMoved, hasNewWords: false, regions: [] }
  if (!before || !after) return { ...change, kind: after ? 'added' : 'removed' }
  if (!looksIdentical(before, after)) {
    if (before.body !== after.body && before.text !== after.text)
      return { ...change, kind: 'changed', hasNewWords: true }
    const regions = newLook(before, after, isRecounted)
    if (regions) return { ...change, kind: 'changed', regions }
  }
  return isMoved ? { ...change, kind: 'moved' } : null
}

async function outlinesOf({ pages, pageCount }: ReadPdf, pause: Pause): Promise<Outline[]> {
  const numbers = printedNumbers(
    pages.map(({ numerals }) => numerals),
    pageCount,
  )
  const outlines = []
  for (const [place, page] of pages.entries()) {
    outlines.push(outlineOf(page, numbers[place] ?? []))
    await pause()
  }
  return outlines
}

/** The pages that differ, in the order of the later version. */
export async function pageChanges(before: ReadPdf, after: ReadPdf, pause: Pause): Promise<PageChange[]> {
  const matches = await alignPages(await outlinesOf(before, pause), await outlinesOf(after, pause), pause)
  // The last pages may stand in the part of the other version that was not read.
  const isCut = (pdf: ReadPdf): boolean => pdf.pages.length < pdf.pageCount
  const isUnknown = (match: Match): boolean =>
    (!match.after && isCut(after)) || (!match.before && isCut(before))
  const known = matches.slice(0, matches.findLastIndex((match) => !isUnknown(match)) + 1)

  const changes = []
  for (const match of known) {
    const change = changeOf(match, before.pageCount !== after.pageCount)
    if (change) changes.push(change)
    await pause()
  }
  return changes
}

/** A moved page counts as changed. Removed pages have the numbers of the earlier version. */
export function changedNumbers(changes: PageChange[]): Record<'changed' | 'added' | 'removed', number[]> {
  const numbers = (...kinds: PageChange['kind'][]): number[] =>
    changes.flatMap(({ kind, before, after }) => (kinds.includes(kind) && (after ?? before)?.number) || [])
  return { changed: numbers('changed', 'moved'), added: numbers('added'), removed: numbers('removed') }
}
