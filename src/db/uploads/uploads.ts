import type { SelectQueryBuilder } from 'kysely'
import type { Asset, ScanStatus, Slot } from '../../domain/files/file.ts'
import type { Db, Tables } from '../database.ts'
import { toAsset } from '../files/to-file.ts'
import { prepared } from '../query/prepared.ts'
import { changesRows } from '../query/results.ts'

export type KeptVersion = Asset & { uploaderName: string }

function kept(db: Db): SelectQueryBuilder<Tables, 'FounderFileAsset', Tables['FounderFileAsset']> {
  return db.selectFrom('FounderFileAsset').selectAll('FounderFileAsset').where('PurgedAt', 'is', null)
}

const keptRows = prepared((db, { fileId }: { fileId: string }) =>
  kept(db)
    .innerJoin('AdminUser', 'AdminUser.Id', 'UploadedBy')
    .select('AdminUser.Name as UploaderName')
    .where('FounderFileId', '=', fileId)
    .orderBy('Slot')
    .orderBy('Version', 'desc'),
)

/** All of a file's uploads that storage still keeps, newest first within each slot. */
export async function keptVersions(db: Db, fileId: string): Promise<KeptVersion[]> {
  const rows = await keptRows(db, { fileId })
  return rows.map((row) => ({ ...toAsset(row), uploaderName: row.UploaderName }))
}

export async function findVersion(
  db: Db,
  fileId: string,
  slot: Slot,
  version: number,
): Promise<Asset | null> {
  const row = await kept(db)
    .where('FounderFileId', '=', fileId)
    .where('Slot', '=', slot)
    .where('Version', '=', version)
    .executeTakeFirst()
  return row ? toAsset(row) : null
}

export async function findAsset(db: Db, id: string): Promise<Asset | null> {
  const row = await kept(db).where('Id', '=', id).executeTakeFirst()
  return row ? toAsset(row) : null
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

export async function insertAsset(db: Db, fileId: string, asset: Asset): Promise<void> {
  await db
    .insertInto('FounderFileAsset')
    .values({
      Id: asset.id,
      FounderFileId: fileId,
      Slot: asset.slot,
      Version: asset.version,
      Path: asset.path,
      ContentType: asset.contentType,
      Sha256: asset.sha256,
      SizeBytes: asset.sizeBytes,
      PageCount: asset.pageCount,
      Width: asset.width,
      Height: asset.height,
      ScanStatus: asset.scan,
      UploadedAt: asset.uploadedAt,
      UploadedBy: asset.uploadedBy,
    })
    .execute()
}

/** Counts only while the upload is still where the verdict was read: another's bytes may be there by now. */
export function recordScan(db: Db, asset: Asset, scan: ScanStatus): Promise<boolean> {
  return changesRows(
    db
      .updateTable('FounderFileAsset')
      .set({ ScanStatus: scan })
      .where('Id', '=', asset.id)
      .where('Path', '=', asset.path)
      .where('ScanStatus', '=', 'pending'),
  )
}
