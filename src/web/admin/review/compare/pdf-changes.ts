import type { Upload } from '../../../../domain/files/file.ts'
import { direction, type Lang } from '../../../../domain/lang.ts'
import type { Box } from '../../../../domain/pages/page.ts'
import type { ChangedPage, PageChange } from '../../../../domain/review/page-changes.ts'
import { formatList, formatNumber } from '../../../../i18n/format.ts'
import { compareWording } from '../../../../i18n/review/compare.ts'
import type { AdminContext } from '../../../env.ts'
import { pageImagePath } from '../../pages/paths.ts'
import { adminView } from '../../render.ts'
import { type Compared, type Comparison, inSlices } from './compare-pdfs.ts'
import { type Marks, marksOf } from './page-marks.ts'

type Row = Views['admin/review/page-change']['row']
type Side = Views['admin/review/marked-page']['side']
type Wording = typeof compareWording.en

export const changesPerPage = 10

interface Placing {
  fileId: string
  lang: Lang
  /** Asked again and again while a version waits to be drawn. */
  url: string
  /** How many changes to pass over. */
  skip?: number
  /** Where the changes that do not fit are, on a screen with no pager. */
  moreUrl?: string
  /** HTML to put under a pair of pages. `page` is of the later version, and null if it was removed. */
  under?: (page: number | null, earlier?: { version: number; page: number }) => string
}

/** Such as "2, 5–9 and 12". */
function inRanges(lang: Lang, numbers: number[]): string {
  const all = new Set(numbers)
  const ends = numbers.filter((number) => !all.has(number + 1))
  const ranges = numbers
    .filter((number) => !all.has(number - 1))
    .map((start, place) =>
      [...new Set([start, ends[place] ?? start])].map((n) => formatNumber(lang, n)).join('–'),
    )
  return formatList(lang, ranges)
}

function summaryOf(lang: Lang, changes: PageChange[]): string[] {
  return (['changed', 'moved', 'added', 'removed'] as const).flatMap((kind) => {
    const numbers = changes.flatMap(
      (change) => (change.kind === kind && (change.after ?? change.before)?.number) || [],
    )
    return numbers.length > 0
      ? compareWording[lang].summary[kind](numbers.length, inRanges(lang, numbers))
      : []
  })
}

function noteOf(t: Wording, lang: Lang, change: PageChange, { regions, edits }: Marks): string {
  if (change.kind !== 'changed') return ''
  if (!change.before?.pixelHash || !change.after?.pixelHash) return t.wordsOnly
  if (regions.length === 0) return edits.length > 0 ? '' : t.slight
  const thirds = regions.map(([, y, , height]) =>
    height > 2 / 3
      ? t.places.all
      : [t.places.top, t.places.middle, t.places.bottom][Math.floor((y + height / 2) * 3)],
  )
  const places = thirds.includes(t.places.all)
    ? [t.places.all]
    : [...new Set(thirds)].flatMap((place) => place ?? [])
  return t.looksDifferent(formatList(lang, places))
}

function sideOf(fileId: string, pdf: Upload, page: ChangedPage, words: Box[], regions: Box[]): Side {
  const { number, width, height } = page
  const inPixels = ([x, y, across, down]: Box, padding: number): Side['words'][number] => ({
    x: Math.round(x * width - padding),
    y: Math.round(y * height - padding),
    width: Math.round(across * width + 2 * padding),
    height: Math.round(down * height + 2 * padding),
  })
  return {
    version: pdf.version,
    number,
    width,
    height,
    src: page.pixelHash && pageImagePath(fileId, pdf, number),
    words: words.map((box) => inPixels(box, 3)),
    regions: regions.map((box) => inPixels(box, 8)),
  }
}

async function rowsOf(
  c: AdminContext,
  compared: Compared,
  { fileId, skip = 0, under }: Placing,
): Promise<Row[]> {
  const { app, lang } = c.var
  const pause = inSlices()
  const rows: Row[] = []
  for (const change of compared.changes.slice(skip, skip + changesPerPage)) {
    const { kind, isMoved, before, after } = change
    const marks = await marksOf(app.db, compared, change)
    const earlier = before ? { version: compared.before.version, page: before.number } : undefined
    rows.push({
      kind,
      number: (after ?? before)?.number ?? 0,
      movedFrom: isMoved && before ? before.number : null,
      before: before && sideOf(fileId, compared.before, before, marks.removed, marks.regions),
      after: after && sideOf(fileId, compared.after, after, marks.added, marks.regions),
      edits: marks.edits,
      note: noteOf(compareWording[lang], lang, change, marks),
      under: under?.(after?.number ?? null, earlier) ?? '',
    })
    await pause()
  }
  return rows
}

/** The changed pages side by side, or why they cannot be shown. */
export async function pdfChanges(c: AdminContext, comparison: Comparison, placing: Placing): Promise<string> {
  const t = compareWording[c.var.lang]
  const frame = {
    t,
    lang: placing.lang,
    dir: direction(placing.lang),
    summary: [],
    rows: [],
    pollUrl: null,
    moreUrl: null,
  }
  if ('obstacle' in comparison) {
    const { obstacle, version } = comparison
    return adminView(c, 'review/pdf-changes', {
      ...frame,
      state: obstacle,
      notice: t.obstacles[obstacle](version),
      pollUrl: obstacle === 'waiting' ? placing.url : null,
    })
  }
  const { before, after, changes, cutAt } = comparison
  const sameness = before.sha256 === after.sha256 ? t.sameFile : t.samePages
  return adminView(c, 'review/pdf-changes', {
    ...frame,
    state: changes.length > 0 ? 'different' : 'identical',
    notice: cutAt ? t.cut(formatNumber(c.var.lang, cutAt)) : '',
    summary: changes.length > 0 ? summaryOf(c.var.lang, changes) : [sameness],
    rows: await rowsOf(c, comparison, placing),
    moreUrl: (changes.length > changesPerPage && placing.moreUrl) || null,
  })
}
