import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Db } from '../../db/database.ts'
import { slicesOf } from '../../db/query/slices.ts'
import { type FileFacts, filesChangedSince, readFacts, readPassages } from '../../db/search/files.ts'
import { readSearchState } from '../../db/search/state.ts'
import { groupBy } from '../../domain/group-by.ts'
import { type Lang, perLang } from '../../domain/lang.ts'
import { type PlacedWords, placeWords } from '../../domain/search/words.ts'
import { foldForSearch } from '../../domain/search.ts'
import type { App } from '../app.ts'

export interface Entry extends FileFacts {
  foldedTitles: Record<Lang, string>
  /** The words of the file's texts, for as long as the index is behind them. */
  words: PlacedWords | null
}

type Compare = (a: Entry, b: Entry) => number
const byText = (a: string | null, b: string | null): number => (a === b ? 0 : (a ?? '') < (b ?? '') ? -1 : 1)

const orders = {
  published: (a, b) => byText(b.publishedAt, a.publishedAt) || b.number - a.number,
  updated: (a, b) => byText(b.lastUpdatedAt, a.lastUpdatedAt) || b.number - a.number,
  stale: (a, b) => byText(a.lastUpdatedAt, b.lastUpdatedAt) || a.number - b.number,
  newest: (a, b) => b.number - a.number,
  oldest: (a, b) => a.number - b.number,
  title: (a, b) => byText(a.foldedTitles.en, b.foldedTitles.en) || a.number - b.number,
} satisfies Record<string, Compare>
export type Order = keyof typeof orders

/** Every file's few facts, in memory, so that a search need not join each match to its file. It never changes. */
export interface Catalogue {
  stamp: number
  /** By file number, with gaps. */
  entries: (Entry | undefined)[]
  size: number
  behind: Entry[]
  /** By the id of a category or a topic. */
  withTerm: Map<string, number[]>
  sorted(order: Order): Entry[]
}

function catalogueOf(stamp: number, entries: Catalogue['entries']): Catalogue {
  const all = entries.filter((entry) => entry !== undefined)
  const links = all.flatMap(({ number, categoryId, topicIds }) =>
    [categoryId ?? '', ...topicIds].map((id) => ({ id, number })),
  )
  const byTerm = [...groupBy(links, ({ id }) => id)]
  const sorted: Partial<Record<Order, Entry[]>> = {}
  return {
    stamp,
    entries,
    size: all.length,
    behind: all.filter((entry) => entry.words),
    withTerm: new Map(byTerm.map(([id, linked]) => [id, linked.map(({ number }) => number)])),
    sorted(order) {
      sorted[order] ??= all.toSorted(orders[order])
      return sorted[order]
    },
  }
}

const empty = catalogueOf(0, [])

async function withFiles(db: Db, old: Catalogue, stamp: number, numbers: number[]): Promise<Catalogue> {
  const entries = old.entries.slice()
  for (const some of slicesOf(numbers, 50)) {
    const files = await readFacts(db, some)
    const behind = files.filter((file) => file.stamp === 0).map((file) => file.number)
    const passages = await readPassages(db, behind)
    for (const file of files) {
      const own = passages.get(file.number)
      const foldedTitles = perLang((lang) => foldForSearch(file.titles[lang]))
      entries[file.number] = { ...file, foldedTitles, words: own ? placeWords(own) : null }
    }
    await nextTurn()
  }
  return catalogueOf(stamp, entries)
}

/** Reads only the files that have changed. */
async function upToDate(db: Db, old: Catalogue): Promise<Catalogue> {
  const { stamp, files } = await readSearchState(db)
  const numbers = (await filesChangedSince(db, { stamp: old.stamp }))
    .filter((file) => file.stamp > 0 || file.revision !== old.entries[file.number]?.revision)
    .map((file) => file.number)
  const next = numbers.length > 0 ? await withFiles(db, old, stamp, numbers) : old
  const hasLostFile = next.size > files && old !== empty
  return hasLostFile ? upToDate(db, empty) : next
}

/** A change by SQL marks no file, so all of them are read again this often, while no search waits. */
const rereadAfterMs = 30_000

const memories = new WeakMap<Db, { latest: Catalogue; reading: Promise<unknown>; wholeAt: number }>()

/** As the database is now, whichever process wrote to it. */
export async function currentCatalogue({ db, log }: App): Promise<Catalogue> {
  const now = performance.now()
  const memory = memories.get(db) ?? { latest: empty, reading: Promise.resolve(), wholeAt: now }
  memories.set(db, memory)
  if (now - memory.wholeAt > rereadAfterMs) {
    memory.wholeAt = now
    upToDate(db, empty)
      .then((whole) => Object.assign(memory, { latest: whole }))
      .catch((err) => log.warn({ err }, 'Search could not read the files again'))
  }
  // One at a time, so that searches which come together do not each read the same changes.
  const reading = memory.reading.then(async () => {
    const old = memory.latest
    const next = await upToDate(db, old)
    if (memory.latest === old) memory.latest = next
    return next
  })
  memory.reading = reading.catch(() => {})
  return reading
}
