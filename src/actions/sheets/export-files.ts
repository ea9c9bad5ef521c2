import { createHash } from 'node:crypto'
import type { Readable } from 'node:stream'
import { findFilesById } from '../../db/files/load-file.ts'
import { catalogueSlices } from '../../db/sheets/catalogue.ts'
import { listSponsors } from '../../db/sponsors/sponsors.ts'
import { listTerms } from '../../db/taxonomy/terms.ts'
import { findUpload } from '../../db/uploads/uploads.ts'
import { isServable, slotField, slots, type Upload, uploadIn } from '../../domain/files/file.ts'
import { groupBy } from '../../domain/group-by.ts'
import { foldForSearch } from '../../domain/search.ts'
import { cellsOf } from '../../domain/sheets/cells.ts'
import { exportedPath } from '../../domain/sheets/paths.ts'
import { listColumns, sheetColumns, type Worksheet } from '../../domain/sheets/sheet.ts'
import { contractState, type Sponsor } from '../../domain/sponsors/sponsor.ts'
import { Unavailable } from '../../services/failures.ts'
import { pacer } from '../../services/pace.ts'
import { writeSheet } from '../../services/sheets/process.ts'
import type { App } from '../app.ts'
import { termJson } from '../taxonomy/terms.ts'

type Row = ReturnType<typeof cellsOf>

export interface Export {
  sheet: Buffer
  files: number
  archived: number
  uploads: { path: string; upload: Upload }[]
  /** The paths of uploads that storage has lost, or that the malware scanner has not passed. Their cells are empty. */
  leftOut: string[]
}

function worksheet<Column extends string>(
  name: string,
  columns: readonly Column[],
  rows: Partial<Record<Column, string | number | null>>[],
): Worksheet {
  return { name, rows: [[...columns], ...rows.map((row) => columns.map((column) => row[column] ?? null))] }
}

export async function termWorksheets(
  app: App,
  isWanted: (field: 'category' | 'topics', slug: string) => boolean,
): Promise<Worksheet[]> {
  const lists = [
    ['Categories', 'Category', 'category'],
    ['Topics', 'Topic', 'topics'],
  ] as const
  const worksheets = []
  for (const [name, table, field] of lists) {
    const terms = (await listTerms(app.db, table)).filter(({ slug }) => isWanted(field, slug))
    // Sorted here, because each database has its own order of texts.
    terms.sort((a, b) => (a.slug < b.slug ? -1 : 1))
    worksheets.push(worksheet(name, listColumns[name], terms.map(termJson)))
  }
  return worksheets
}

/** Puts names in place of ids, unless two share one. No file can be given a sponsor that is out of contract. */
async function nameSponsors(app: App, rows: Row[]): Promise<Sponsor[]> {
  const used = new Set(rows.map((row) => row.sponsorId))
  const sponsors = (await listSponsors(app.db))
    .filter((sponsor) => used.has(sponsor.id) && contractState(sponsor, app.clock.now()) === 'active')
    .sort((a, b) => (a.id < b.id ? -1 : 1))
  const spellings = sponsors.flatMap(({ name, nameAr }) => [...new Set([name, nameAr].map(foldForSearch))])
  const alike = groupBy(spellings, (spelling) => spelling)
  const labels = new Map(
    sponsors.map(({ id, name }) => [id, alike.get(foldForSearch(name))?.length === 1 ? name : id]),
  )
  for (const row of rows) row.sponsorId = labels.get(String(row.sponsorId)) ?? null
  return sponsors
}

/** It may have moved since its row was read. */
async function pathInStorage(app: App, upload: Upload): Promise<string | null> {
  if (await app.blobs.exists(upload.path)) return upload.path
  const moved = await findUpload(app.db, upload.id)
  return moved && moved.path !== upload.path ? pathInStorage(app, moved) : null
}

/** Every file that is not archived, as a workbook that names its uploads. Only some admins may read sponsors' terms. */
export async function exportFiles(app: App, { withSponsors }: { withSponsors: boolean }): Promise<Export> {
  const found: Omit<Export, 'sheet' | 'files'> = { archived: 0, uploads: [], leftOut: [] }
  const [rows, pace] = [[] as Row[], pacer()]
  const used = { category: new Set<string | null>(), topics: new Set<string>() }
  for await (const slice of catalogueSlices(app.db, 10)) {
    const ids = slice.filter(({ status }) => status !== 'archived').map(({ id }) => id)
    found.archived += slice.length - ids.length
    for (const file of await findFilesById(app.db, ids)) {
      const row = cellsOf(file)
      for (const upload of slots.flatMap((slot) => uploadIn(file, slot) ?? [])) {
        const path = exportedPath(file.slug, upload)
        if (isServable(upload) && (await pathInStorage(app, upload))) found.uploads.push({ path, upload })
        else {
          found.leftOut.push(path)
          row[slotField(upload.slot)] = null
        }
      }
      used.category.add(file.category)
      for (const topic of file.topics) used.topics.add(topic)
      rows.push(row)
    }
    await pace()
  }
  const sponsors = await nameSponsors(app, rows)
  const sheet = await writeSheet([
    worksheet('Files', sheetColumns, rows),
    ...(await termWorksheets(app, (field, slug) => used[field].has(slug))),
    ...(withSponsors ? [worksheet('Sponsors', listColumns.Sponsors, sponsors)] : []),
  ])
  return { ...found, sheet, files: rows.length }
}

/** An upload's bytes, a block at a time. It fails at the end if they were not the right ones. */
export async function* uploadBlocks(app: App, upload: Upload): AsyncIterable<Buffer> {
  const path = await pathInStorage(app, upload)
  const stream: Readable | null = path ? await app.blobs.read(path) : null
  const hash = createHash('sha256')
  for await (const block of stream ?? []) {
    hash.update(block)
    yield block
  }
  if (hash.digest('hex') !== upload.sha256)
    throw new Unavailable(`${upload.path} was replaced during the export, or is damaged.`)
}
