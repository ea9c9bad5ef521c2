import { randomUUID } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import type { App } from '../../actions/app.ts'
import { uploadFolder } from '../../actions/uploads/store-upload.ts'
import { findDrawnTwin, type PageRow, pageRows } from '../../db/pages/drawing.ts'
import type { Upload } from '../../domain/files/file.ts'
import { pagesPath } from '../../domain/pages/image-paths.ts'
import { imageSizeOf } from '../../domain/pages/page.ts'
import { BlobMissing } from '../../services/blobs/store.ts'
import { sha256Of } from '../../services/hashing.ts'
import { onDisk, withTemporaryFile } from '../../services/local-files.ts'
import { readPages } from '../../services/pdf/reader.ts'
import type { PageRange, PageResults, PageTask } from '../../services/pdf/reading.ts'

export type Overruns = Record<PageTask, number>

/** Some pages whose images are in storage, and whose rows are not yet in the database. */
export interface Piece {
  rows: PageRow[]
  overruns: Overruns
}

/** After this many pages past the limits, the rest of the PDF goes without images, or without words. */
const maxOverruns = 3
const a4 = imageSizeOf(595, 842)

async function storeImages(app: App, pdf: Upload, first: number, pages: PageResults[]): Promise<PageRow[]> {
  const path = pagesPath(pdf.id, randomUUID())
  let end = 0
  const rows = pages.map(({ pictures: picture, words }, index) => {
    const [StartByte, ThumbnailBytes, ImageBytes] = [
      end,
      picture?.thumbnail.length ?? 0,
      picture?.image.length ?? 0,
    ]
    end += ThumbnailBytes + ImageBytes
    return {
      PdfId: pdf.id,
      Number: first + index,
      Width: (picture ?? a4).width,
      Height: (picture ?? a4).height,
      PixelHash: picture?.pixelHash ?? null,
      Path: picture && path,
      StartByte,
      ThumbnailBytes,
      ImageBytes,
      Text: words?.text ?? '',
      Sketch: picture?.sketch ?? null,
      Words: words?.words ?? '[]',
    }
  })
  const images = pages.flatMap(({ pictures }) => (pictures ? [pictures.thumbnail, pictures.image] : []))
  // One blob for the piece, because storage charges, flushes and scans by the blob.
  if (end > 0) await app.blobs.create(path, Buffer.concat(images), 'application/octet-stream')
  return rows
}

/** Pictures and words are read apart, so that a page keeps the one when the other fails. */
async function readBoth(
  file: string,
  { first, last }: PageRange,
  before: Overruns,
): Promise<{ pages: PageResults[]; overruns: Overruns }> {
  const overruns = { ...before }
  async function read<Task extends PageTask>(task: Task, count: number): Promise<PageResults[Task][]> {
    if (count === 0 || overruns[task] >= maxOverruns) return Array(count).fill(null)
    const { pages, isOverrun } = await readPages(task, file, { first, last: first + count - 1 })
    if (isOverrun) overruns[task]++
    return pages
  }
  const pictures = await read('pictures', last - first + 1)
  const texts = await read('words', pictures.length)
  const pages = texts.map((words, index) => ({ pictures: pictures[index] ?? null, words }))
  return { pages, overruns: pages.length > 0 ? overruns : before }
}

/** Null if the PDF is not at its path. The hash is checked because a rename may have put another there. */
export function drawPiece(app: App, pdf: Upload, range: PageRange, before: Overruns): Promise<Piece | null> {
  return withTemporaryFile(uploadFolder(app), async (file) => {
    const stream = await app.blobs.read(pdf.path)
    if (!stream) return null
    await onDisk(() => pipeline(stream, createWriteStream(file)))
    if ((await sha256Of(file)) !== pdf.sha256) return null
    const { pages, overruns } = await readBoth(file, range, before)
    return { rows: await storeImages(app, pdf, range.first, pages), overruns }
  })
}

/** A version that was put back has the same pages as its original. Null if there are none to copy. */
export async function copyPiece(
  app: App,
  pdf: Upload,
  { first, last }: PageRange,
): Promise<PageRow[] | null> {
  const twin = await findDrawnTwin(app.db, pdf)
  const rows = twin ? await pageRows(app.db, twin, first, last) : []
  const source = rows[0]?.Path
  if (!source) return null
  const Path = pagesPath(pdf.id, randomUUID())
  try {
    await app.blobs.copy(source, Path)
  } catch (error) {
    if (error instanceof BlobMissing) return null
    throw error
  }
  return rows.filter((row) => row.Path === source).map((row) => ({ ...row, PdfId: pdf.id, Path }))
}
