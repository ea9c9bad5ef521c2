import type { SelectQueryBuilder } from 'kysely'
import type { Upload } from '../../domain/files/file.ts'
import { langs } from '../../domain/lang.ts'
import { openStatuses } from '../../domain/outbox/jobs.ts'
import type { Drawing } from '../../domain/pages/page.ts'
import type { Instant } from '../../domain/time.ts'
import { servableScans } from '../../domain/uploads/scans.ts'
import type { Db, Tables } from '../database.ts'
import { toUpload } from '../files/to-file.ts'
import { insertInBulk } from '../query/insert-in-bulk.ts'
import { changesRows, hasRows } from '../query/results.ts'

export type PageRow = Tables['FounderFilePdfPage']

export interface PdfKey {
  id: string
  fileId: string
}

function servablePdfs(db: Db): SelectQueryBuilder<Tables, 'FounderFileAsset', PdfKey> {
  return db
    .selectFrom('FounderFileAsset')
    .select(['FounderFileAsset.Id as id', 'FounderFileAsset.FounderFileId as fileId'])
    .where('Slot', 'in', langs)
    .where('PurgedAt', 'is', null)
    .where('ScanStatus', 'in', servableScans)
}

export async function findServablePdf(db: Db, id: string): Promise<(Upload & PdfKey) | undefined> {
  const row = await servablePdfs(db).clearSelect().selectAll().where('Id', '=', id).executeTakeFirst()
  return row && { ...toUpload(row), fileId: row.FounderFileId }
}

/** A PDF gets its row when its first job is queued. */
function unqueued(db: Db): ReturnType<typeof servablePdfs> {
  return servablePdfs(db).where('Id', 'not in', db.selectFrom('FounderFilePdf').select('Id'))
}

export function unqueuedPdfsOf(db: Db, fileId: string): Promise<PdfKey[]> {
  return unqueued(db).where('FounderFileId', '=', fileId).orderBy('Version', 'desc').execute()
}

/** Current versions come before older ones, and the newest upload first. */
export async function nextUnqueuedPdf(db: Db): Promise<PdfKey | undefined> {
  const newest = unqueued(db).orderBy('UploadedAt', 'desc').limit(1).offset(0)
  const current = newest.where((eb) =>
    eb.exists(
      eb
        .selectFrom('FounderFileLang as edition')
        .select('edition.Lang')
        .whereRef('edition.FounderFileId', '=', 'FounderFileAsset.FounderFileId')
        .whereRef('edition.Lang', '=', 'FounderFileAsset.Slot')
        .whereRef('edition.PdfVersion', '=', 'FounderFileAsset.Version'),
    ),
  )
  return (await current.executeTakeFirst()) ?? newest.executeTakeFirst()
}

export function isDrawingDue(db: Db, now: Instant): Promise<boolean> {
  return hasRows(
    db
      .selectFrom('FounderFileJob')
      .select('Serial')
      .where('Status', '=', 'waiting')
      .where('Kind', '=', 'draw-pages')
      .where('DueAt', '<=', now)
      .orderBy('Serial'),
  )
}

/** PDFs that are no longer kept or may not be served, and waiting ones whose job has gone. */
export function pdfsToForget(db: Db): Promise<PdfKey[]> {
  return db
    .selectFrom('FounderFilePdf as pdf')
    .innerJoin('FounderFileAsset as upload', 'upload.Id', 'pdf.Id')
    .select(['pdf.Id as id', 'upload.FounderFileId as fileId'])
    .where((eb) => {
      const job = eb
        .selectFrom('FounderFileJob as job')
        .select('job.Serial')
        .where('job.Status', 'in', openStatuses)
        .where('job.Kind', '=', 'draw-pages')
        .whereRef('job.FounderFileId', '=', 'upload.FounderFileId')
      return eb.or([
        eb('upload.PurgedAt', 'is not', null),
        eb('upload.ScanStatus', 'not in', servableScans),
        eb.and([eb('pdf.State', '=', 'waiting'), eb.not(eb.exists(job))]),
      ])
    })
    .execute()
}

/** Another upload of the same bytes, all of whose pages have been drawn. */
export async function findDrawnTwin(db: Db, { sha256 }: Upload): Promise<string | undefined> {
  const twin = await db
    .selectFrom('FounderFilePdf as pdf')
    .innerJoin('FounderFileAsset as upload', 'upload.Id', 'pdf.Id')
    .select('pdf.Id')
    .where('upload.Sha256', '=', sha256)
    .where('pdf.State', '=', 'drawn')
    .whereRef('pdf.PagesDrawn', '=', 'pdf.PagesRead')
    .orderBy('pdf.Id')
    .limit(1)
    .offset(0)
    .executeTakeFirst()
  return twin?.Id
}

export function pageRows(db: Db, pdfId: string, first: number, last: number): Promise<PageRow[]> {
  return db
    .selectFrom('FounderFilePdfPage')
    .selectAll()
    .where('PdfId', '=', pdfId)
    .where('Number', '>=', first)
    .where('Number', '<=', last)
    .orderBy('Number')
    .execute()
}

function toRow({ state, pagesRead, pagesDrawn, hasText }: Drawing): Omit<Tables['FounderFilePdf'], 'Id'> {
  return { State: state, PagesRead: pagesRead, PagesDrawn: pagesDrawn, HasText: hasText }
}

export async function insertDrawing(db: Db, pdfId: string, drawing: Drawing): Promise<void> {
  await db
    .insertInto('FounderFilePdf')
    .values({ Id: pdfId, ...toRow(drawing) })
    .execute()
}

/** False, with nothing stored, if the drawing has moved on from `before` or has been deleted. */
export async function addPages(
  trx: Db,
  pdfId: string,
  { before, after, rows }: { before: Drawing; after: Drawing; rows: PageRow[] },
): Promise<boolean> {
  const isNext = await changesRows(
    trx
      .updateTable('FounderFilePdf')
      .set(toRow(after))
      .where('Id', '=', pdfId)
      .where('PagesRead', '=', before.pagesRead),
  )
  if (isNext) await insertInBulk(trx, 'FounderFilePdfPage', rows)
  return isNext
}

/** The foreign keys take its pages with it. */
export async function deleteDrawing(db: Db, pdfId: string): Promise<void> {
  await db.deleteFrom('FounderFilePdf').where('Id', '=', pdfId).execute()
}
