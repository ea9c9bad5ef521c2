import type { Upload } from '../../domain/files/file.ts'
import type { Instant } from '../../domain/time.ts'
import { incomingFolder } from '../../domain/uploads/blob-paths.ts'
import { isImageSlot, pdfRule } from '../../domain/uploads/upload-rules.ts'
import type { Db, Tables } from '../database.ts'
import { keyOf, lockFile, ofFiles } from '../files/load-file.ts'
import { toUpload } from '../files/to-file.ts'
import { transact } from '../transact.ts'

/** `stalePath` names a blob of this upload that must still be deleted, after a move or a purge. */
export interface UploadWithPaths extends Upload {
  fileId: string
  stalePath: string | null
  isPurged: boolean
}

function withPaths(row: Tables['FounderFileAsset']): UploadWithPaths {
  return {
    ...toUpload(row),
    fileId: row.FounderFileId,
    stalePath: row.StalePath,
    isPurged: row.PurgedAt !== null,
  }
}

export async function uploadsInStorage(db: Db, fileId: string): Promise<UploadWithPaths[]> {
  const rows = await db
    .selectFrom('FounderFileAsset')
    .selectAll()
    .where('FounderFileId', '=', fileId)
    .where((eb) => eb.or([eb('PurgedAt', 'is', null), eb('StalePath', 'is not', null)]))
    .orderBy('Version')
    .execute()
  return rows.map(withPaths)
}

export async function uploadAtPath(db: Db, path: string): Promise<UploadWithPaths | null> {
  const row = await db
    .selectFrom('FounderFileAsset')
    .selectAll()
    .where((eb) =>
      eb.or([eb('StalePath', '=', path), eb.and([eb('Path', '=', path), eb('PurgedAt', 'is', null)])]),
    )
    .executeTakeFirst()
  return row ? withPaths(row) : null
}

export async function setStalePath(db: Db, uploadId: string, path: string | null): Promise<void> {
  await db.updateTable('FounderFileAsset').set({ StalePath: path }).where('Id', '=', uploadId).execute()
}

export async function markPurged(db: Db, upload: Upload, now: Instant): Promise<void> {
  await db
    .updateTable('FounderFileAsset')
    .set({ PurgedAt: now, StalePath: upload.path })
    .where('Id', '=', upload.id)
    .execute()
}

function setUrl(trx: Db, { fileId, slot, version }: UploadWithPaths, url: string): Promise<unknown> {
  if (isImageSlot(slot)) {
    return trx
      .updateTable('FounderFile')
      .set(slot === 'cover' ? { CoverImageUrl: url } : { OgImageUrl: url })
      .where('Id', '=', fileId)
      .where(slot === 'cover' ? 'CoverVersion' : 'OgVersion', '=', version)
      .where(slot === 'cover' ? 'CoverImageUrl' : 'OgImageUrl', 'is not', null)
      .execute()
  }
  return trx
    .updateTable('FounderFileLang')
    .set({ PdfUrl: url })
    .where('FounderFileId', '=', fileId)
    .where('Lang', '=', slot)
    .where('PdfVersion', '=', version)
    .where('PdfUrl', 'is not', null)
    .execute()
}

const urlRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFile as file')
    .leftJoin('FounderFileLang as edition', 'edition.FounderFileId', 'file.Id')
    .select(['CoverImageUrl', 'OgImageUrl', 'PdfUrl'])
    .where('file.Id', 'in', ids),
)

/** The `CoverImageUrl`, `OgImageUrl` and `PdfUrl` values of a file, by its slug or id. */
export async function storedUrls(db: Db, ref: string): Promise<string[]> {
  const key = keyOf(ref)
  const rows = key ? await urlRows(db, key) : []
  return rows.flatMap((row) => Object.values(row)).filter((url) => url !== null)
}

/** Records the new path, and updates the file's URL column if the upload is current. The revision stays. */
export function setUploadPath(
  db: Db,
  upload: UploadWithPaths,
  to: { path: string; url: string },
): Promise<void> {
  return transact(db, async (trx) => {
    await lockFile(trx, upload.fileId)
    await trx
      .updateTable('FounderFileAsset')
      .set({ Path: to.path, StalePath: upload.path })
      .where('Id', '=', upload.id)
      .execute()
    await setUrl(trx, upload, to.url)
  })
}

/** Files with an unfinished move, or with old uploads that may be ready to purge. */
export async function filesToTidy(db: Db): Promise<string[]> {
  const uploads = db.selectFrom('FounderFileAsset as upload').select('upload.FounderFileId')
  const kept = uploads.where('upload.PurgedAt', 'is', null)
  const rows = await uploads
    .where('upload.StalePath', 'is not', null)
    .union(kept.where('upload.Path', 'like', `${incomingFolder}%`))
    .union(kept.where('upload.Path', 'like', '%/previous/%'))
    .union(
      kept
        .groupBy(['upload.FounderFileId', 'upload.Slot'])
        .having((eb) => eb.fn.countAll(), '>', pdfRule.keptVersions),
    )
    .execute()
  return rows.map((row) => row.FounderFileId)
}

interface StoredUpload {
  id: string
  path: string
  sha256: string
  sizeBytes: number
}

/** The uploads whose bytes storage must hold. */
export function storedUploads(db: Db): Promise<StoredUpload[]> {
  return db
    .selectFrom('FounderFileAsset')
    .select(['Id as id', 'Path as path', 'Sha256 as sha256', 'SizeBytes as sizeBytes'])
    .where('PurgedAt', 'is', null)
    .orderBy('Path')
    .execute()
}
