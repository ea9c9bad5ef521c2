import { setImmediate } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import type { Db } from '../../../../db/database.ts'
import { drawingOf, pageSketches, pagesOf, pageWords } from '../../../../db/pages/pages.ts'
import { slicesOf } from '../../../../db/query/slices.ts'
import { isServable, type Upload } from '../../../../domain/files/file.ts'
import type { Drawing } from '../../../../domain/pages/page.ts'
import type { Pause } from '../../../../domain/review/align-pages.ts'
import { type ReadPage, readPage } from '../../../../domain/review/outline.ts'
import { type PageChange, pageChanges, type ReadPdf } from '../../../../domain/review/page-changes.ts'

export type Obstacle = 'notKept' | 'blocked' | 'undrawable' | 'waiting'

export interface Compared {
  before: Upload
  after: Upload
  changes: PageChange[]
  /** How many pages were read, if a version has more. */
  cutAt: number | null
}

/** The changes, or why one of the versions cannot be compared. */
export type Comparison = Compared | { obstacle: Obstacle; version: number }

const sliceMs = 8
const pagesPerQuery = 10

/** Visitors are served by the same thread, so the work gives way to them after each slice of time. */
export function inSlices(): Pause {
  let since = performance.now()
  return async () => {
    if (performance.now() - since < sliceMs) return
    await setImmediate()
    since = performance.now()
  }
}

async function readPdf(db: Db, pdf: Upload, pause: Pause): Promise<ReadPdf> {
  const stored = await pagesOf(db, pdf.id)
  const pages: ReadPage[] = []
  for (const batch of slicesOf(stored, pagesPerQuery)) {
    const numbers = batch.map(({ number }) => number)
    const words = await pageWords(db, pdf.id, numbers)
    const sketches = await pageSketches(db, pdf.id, numbers)
    for (const page of batch)
      pages.push(readPage(page, words.get(page.number) ?? [], sketches.get(page.number) ?? null))
    await pause()
  }
  return { pages, pageCount: pdf.pageCount ?? pages.length }
}

/** An upload never changes, so each pair is compared once. Requests that come meanwhile share the work. */
const remembered = new LRUCache<string, PageChange[], { db: Db; before: Upload; after: Upload }>({
  maxSize: 5000,
  sizeCalculation: (changes) => changes.length + 10,
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: { db, before, after } }) {
    const pause = inSlices()
    return pageChanges(await readPdf(db, before, pause), await readPdf(db, after, pause), pause)
  },
})

function obstacleOf(pdf: Upload, drawing: Drawing): Obstacle | null {
  if (!isServable(pdf)) return pdf.scan === 'pending' ? 'waiting' : 'blocked'
  return drawing.state === 'drawn' ? null : drawing.state
}

/** Compares two versions, of which `kept` holds those that storage still has. */
export async function comparePdfs(db: Db, kept: Upload[], from: number, to: number): Promise<Comparison> {
  const [before, after] = [from, to].map((number) => kept.find(({ version }) => version === number))
  if (!before || !after) return { obstacle: 'notKept', version: before ? to : from }
  if (before.sha256 === after.sha256) return { before, after, changes: [], cutAt: null }

  const sides = []
  for (const pdf of [before, after]) sides.push({ pdf, drawing: await drawingOf(db, pdf.id) })
  // Waiting comes last: it is of no use if the other version can never be compared.
  for (const obstacle of ['blocked', 'undrawable', 'waiting'] as const) {
    const side = sides.find(({ pdf, drawing }) => obstacleOf(pdf, drawing) === obstacle)
    if (side) return { obstacle, version: side.pdf.version }
  }
  const key = JSON.stringify(sides.map(({ pdf, drawing }) => [pdf.id, drawing]))
  const changes = await remembered.forceFetch(key, { context: { db, before, after } })
  const cuts = sides.flatMap(({ pdf, drawing: { pagesRead } }) =>
    pagesRead < (pdf.pageCount ?? 0) ? pagesRead : [],
  )
  return { before, after, changes, cutAt: cuts.length > 0 ? Math.min(...cuts) : null }
}
