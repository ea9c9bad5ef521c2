import type { SelectQueryBuilder } from 'kysely'
import type { ScanStatus, Slot, Upload } from '../../domain/files/file.ts'
import type { Drawing } from '../../domain/pages/page.ts'
import type { Db, Tables } from '../database.ts'
import { uploadColumns } from '../files/columns.ts'
import { assetColumns, toUpload } from '../files/to-file.ts'
import { toDrawing } from '../pages/pages.ts'
import { prepared } from '../query/prepared.ts'
import { changesRows } from '../query/results.ts'

export type KeptVersion = Upload & { uploaderName: string; drawing: Drawing }

function kept(db: Db): SelectQueryBuilder<Tables, 'FounderFileAsset', Tables['FounderFileAsset']> {
  return db.selectFrom('FounderFileAsset').selectAll('FounderFileAsset').where('PurgedAt', 'is', null)
}

const keptRows = prepared((db, { fileId }: { fileId: string }) =>
  kept(db)
    .clearSelect()
    .innerJoin('FounderFileAccountView as AdminUser', 'AdminUser.Id', 'UploadedBy')
    .leftJoin('FounderFilePdf as pdf', 'pdf.Id', 'FounderFileAsset.Id')
    .select(assetColumns.map((column) => `FounderFileAsset.${column}` as const))
    .select(['AdminUser.Name as UploaderName', 'pdf.State', 'pdf.PagesRead', 'pdf.PagesDrawn', 'pdf.HasText'])
    .where('FounderFileId', '=', fileId)
    .orderBy('Slot')
    .orderBy('Version', 'desc'),
)

/** All of a file's uploads that storage still keeps, newest first within each slot. */
export async function keptVersions(db: Db, fileId: string): Promise<KeptVersion[]> {
  const rows = await keptRows(db, { fileId })
  return rows.map((row) => ({ ...toUpload(row), uploaderName: row.UploaderName, drawing: toDrawing(row) }))
}

export async function findVersion(
  db: Db,
  fileId: string,
  slot: Slot,
  version: number,
): Promise<Upload | null> {
  const row = await kept(db)
    .where('FounderFileId', '=', fileId)
    .where('Slot', '=', slot)
    .where('Version', '=', version)
    .executeTakeFirst()
  return row ? toUpload(row) : null
}

export async function findUpload(db: Db, id: string): Promise<Upload | null> {
  const row = await kept(db).where('Id', '=', id).executeTakeFirst()
  return row ? toUpload(row) : null
}

/** Purged versions count too, so that no number is used twice. */
export async function nextVersion(db: Db, fileId: string, slot: Slot): Promise<number> {
  const { newest } = await db
    .selectFrom('FounderFileAsset')
    .select((eb) => eb.fn.max('Version').as('newest'))
    .where('FounderFileId', '=', fileId)
    .where('Slot', '=', slot)
    .executeTakeFirstOrThrow()
  return Number(newest ?? 0) + 1
}

export async function insertUpload(db: Db, fileId: string, upload: Upload): Promise<void> {
  await db
    .insertInto('FounderFileAsset')
    .values({ FounderFileId: fileId, ScanStatus: upload.scan, ...uploadColumns.toRow(upload) })
    .execute()
}

/** Does nothing if the upload has moved, because the scan result may then be that of another blob. */
export function recordScan(db: Db, upload: Upload, scan: ScanStatus): Promise<boolean> {
  return changesRows(
    db
      .updateTable('FounderFileAsset')
      .set({ ScanStatus: scan })
      .where('Id', '=', upload.id)
      .where('Path', '=', upload.path)
      .where('ScanStatus', '=', 'pending'),
  )
}
