import type { Db } from '../database.ts'
import type { PageRow, PdfKey } from './drawing.ts'

/** Where a page's two images lie. */
export type ImagePlace = Pick<PageRow, 'StartByte' | 'ThumbnailBytes' | 'ImageBytes'> & { Path: string }

export const placeColumns = ['page.Path', 'page.StartByte', 'page.ThumbnailBytes', 'page.ImageBytes'] as const

export function findImagePlace(db: Db, pdfId: string, number: number): Promise<ImagePlace | undefined> {
  return db
    .selectFrom('FounderFilePdfPage as page')
    .select(placeColumns)
    .where('PdfId', '=', pdfId)
    .where('Number', '=', number)
    .where('Path', 'is not', null)
    .$narrowType<{ Path: string }>()
    .executeTakeFirst()
}

/** The blobs that hold page images: all of them, or those of one file or one PDF. */
export function pageBlobs(db: Db, of: Partial<PdfKey> = {}): Promise<(PdfKey & { path: string })[]> {
  let blobs = db
    .selectFrom('FounderFilePdfPage as page')
    .innerJoin('FounderFileAsset as upload', 'upload.Id', 'page.PdfId')
    .select(['upload.Id as id', 'upload.FounderFileId as fileId', 'page.Path as path'])
    .where('page.Path', 'is not', null)
    .distinct()
    .$narrowType<{ path: string }>()
  if (of.id) blobs = blobs.where('upload.Id', '=', of.id)
  if (of.fileId) blobs = blobs.where('upload.FounderFileId', '=', of.fileId)
  return blobs.execute()
}
