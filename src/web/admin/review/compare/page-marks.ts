import { diffArrays } from 'diff'
import type { Db } from '../../../../db/database.ts'
import { pageSketches, pageWords } from '../../../../db/pages/pages.ts'
import type { Upload } from '../../../../domain/files/file.ts'
import type { Box, Word } from '../../../../domain/pages/page.ts'
import { withoutNumbers } from '../../../../domain/review/outline.ts'
import { type ChangedPage, numberLines, type PageChange } from '../../../../domain/review/page-changes.ts'
import { shareLine } from '../../../../domain/review/page-numbers.ts'
import { changedRegions } from '../../../../domain/review/regions.ts'
import type { Compared } from './compare-pdfs.ts'

/** One change of wording, with the few words on each side that help to find it. */
export interface Edit {
  lead: string
  removed: string
  added: string
  tail: string
}

export interface Marks {
  removed: Box[]
  added: Box[]
  regions: Box[]
  edits: Edit[]
}

/** The time to compare grows with the square of this. A page with more changed words counts as rewritten. */
const maxEditLength = 500
const contextWords = 4

const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ')

/** The few words at one end of a text that stand near that end, so that a footer is not quoted with the body. */
function context(words: Word[], end: 'start' | 'finish'): string {
  const few = end === 'start' ? words.slice(0, contextWords) : words.slice(-contextWords)
  const top = few.at(end === 'start' ? 0 : -1)?.box[1] ?? 0
  return textOf(few.filter(({ box }) => Math.abs(box[1] - top) < 0.05))
}

/** One box for each stretch of words on a line, in either direction of writing. */
function stretches(words: Word[]): Box[] {
  const boxes: Box[] = []
  for (const { box } of words) {
    const last = boxes.at(-1) ?? box
    const [left, right] = [Math.min(last[0], box[0]), Math.max(last[0] + last[2], box[0] + box[2])]
    const joins = last !== box && shareLine(last, box) && right - left - last[2] - box[2] < 0.03
    if (joins) boxes.splice(-1, 1, [left, Math.min(last[1], box[1]), right - left, Math.max(last[3], box[3])])
    else boxes.push(box)
  }
  return boxes
}

export function markWords(before: Word[], after: Word[]): Omit<Marks, 'regions'> {
  const parts = diffArrays(before, after, {
    comparator: (one, other) => one.text === other.text,
    maxEditLength,
  }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ]
  const marks: Omit<Marks, 'regions'> = { removed: [], added: [], edits: [] }
  let edit: Edit = { lead: '', removed: '', added: '', tail: '' }
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      const side = added ? 'added' : 'removed'
      marks[side].push(...stretches(value))
      edit[side] = textOf(value)
      if (marks.edits.at(-1) !== edit) marks.edits.push(edit)
    } else {
      edit.tail = context(value, 'start')
      edit = { lead: context(value, 'finish'), removed: '', added: '', tail: '' }
    }
  }
  return marks
}

async function loadPage(
  db: Db,
  pdf: Upload,
  page: ChangedPage,
): Promise<{ words: Word[]; sketch?: Uint8Array }> {
  const words = (await pageWords(db, pdf.id, [page.number])).get(page.number) ?? []
  const sketch = (await pageSketches(db, pdf.id, [page.number])).get(page.number)
  return { words: withoutNumbers(words, page.printedNumbers), sketch }
}

export async function marksOf(db: Db, pdfs: Compared, change: PageChange): Promise<Marks> {
  if (!change.before || !change.after || !change.hasNewWords)
    return { removed: [], added: [], regions: change.regions, edits: [] }
  const before = await loadPage(db, pdfs.before, change.before)
  const after = await loadPage(db, pdfs.after, change.after)
  // One new word moves all that follow it, so regions are looked for only where there is no text.
  const text = [
    ...stretches(before.words),
    ...stretches(after.words),
    ...numberLines(change.before, change.after),
  ]
  const regions = before.sketch && after.sketch ? changedRegions(before.sketch, after.sketch, text) : []
  return { ...markWords(before.words, after.words), regions }
}
