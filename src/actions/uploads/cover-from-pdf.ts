import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { findUpload } from '../../db/uploads/uploads.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type FounderFile, slotField, type Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import { scanCodes } from '../../domain/workflow/gate.ts'
import { pageCoverWording } from '../../i18n/uploads/covers.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { sha256Of } from '../../services/hashing.ts'
import { onDisk, withTemporaryFile } from '../../services/local-files.ts'
import { readCover } from '../../services/pdf/reader.ts'
import type { App } from '../app.ts'
import { fileOpenTo } from './attach.ts'
import { storeUpload, uploadFolder } from './store-upload.ts'

/** The hash is checked because a rename may have moved the PDF, and put another at its path. */
async function download(app: App, pdf: Upload, localFile: string): Promise<void> {
  const stream = await app.blobs.read(pdf.path)
  if (stream) await onDisk(() => pipeline(stream, createWriteStream(localFile)))
  if (stream && (await sha256Of(localFile)) === pdf.sha256) return
  const moved = await findUpload(app.db, pdf.id)
  if (moved && moved.path !== pdf.path) return download(app, moved, localFile)
  throw new Refusal([problem(slotField(pdf.slot), 'BLOB_MISSING', {})])
}

/** Draws the first page of a language's PDF, and uploads it as the cover. */
export async function coverFromPdf(
  app: App,
  actor: Admin,
  ref: string,
  lang: Lang,
  revision?: unknown,
): Promise<FounderFile> {
  const file = await fileOpenTo(app, actor, ref, 'cover')
  const refusal = (code: 'FILE_REQUIRED' | 'PAGE_UNDRAWABLE'): Refusal =>
    new Refusal([wordedProblem(slotField('cover'), code, pageCoverWording, (t) => t[code])])
  const { pdf } = file.langs[lang]
  if (!pdf) throw refusal('FILE_REQUIRED')
  const scanCode = scanCodes[pdf.scan]
  if (scanCode) throw new Refusal([problem(slotField(lang), scanCode, {})])
  const cover = await withTemporaryFile(uploadFolder(app), async (localFile) => {
    await download(app, pdf, localFile)
    return readCover(localFile)
  })
  if (!cover) throw refusal('PAGE_UNDRAWABLE')
  return storeUpload(app, actor, file.id, 'cover', cover, revision)
}
