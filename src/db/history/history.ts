import { type Expression, sql } from 'kysely'
import type { AuditRecord } from '../../domain/history/audit.ts'
import type { Db } from '../database.ts'
import { countRows } from '../query/results.ts'
import { together } from '../query/together.ts'
import { auditOf, toAuditRecord } from './audit.ts'

export const historyPageSize = 50

export interface HistoryPage {
  records: AuditRecord[]
  total: number
}

/** Newest first. Ids give the order, since the rows of one save share their time. */
export async function historyPage(db: Db, fileId: string, page: number): Promise<HistoryPage> {
  const [rows, total] = await together(db, (db) => [
    auditOf(db, fileId)
      .orderBy('log.Id', 'desc')
      .limit(historyPageSize)
      .offset((page - 1) * historyPageSize)
      .execute(),
    countRows(db.selectFrom('FounderFileAuditLog').where('FounderFileId', '=', fileId)),
  ])
  return { records: rows.map(toAuditRecord), total }
}

export async function findAuditRecord(db: Db, fileId: string, id: number): Promise<AuditRecord | null> {
  const row = await auditOf(db, fileId).where('log.Id', '=', id).executeTakeFirst()
  return row ? toAuditRecord(row) : null
}

/** The changes to the texts of learning points from a revision on, newest first. */
export async function pointChangesFrom(
  db: Db,
  fileId: string,
  revision: number | Expression<number>,
): Promise<AuditRecord[]> {
  const rows = await auditOf(db, fileId)
    .where('log.Revision', '>=', revision)
    .where('log.EventType', '=', 'field-change')
    .where('log.FieldKey', 'like', sql.lit('learningPoints.%'))
    .orderBy('log.Id', 'desc')
    .execute()
  return rows.map(toAuditRecord)
}

/** Those from the oldest revision on a page of History. */
export function pointChangesFromPage(db: Db, fileId: string, page: number): Promise<AuditRecord[]> {
  const newest = db
    .selectFrom('FounderFileAuditLog')
    .select('Revision')
    .where('FounderFileId', '=', fileId)
    .orderBy('Id', 'desc')
    .limit(historyPageSize)
    .offset((page - 1) * historyPageSize)
  const oldest = db.selectFrom(newest.as('shown')).select((eb) => eb.fn.min('Revision').as('Revision'))
  return pointChangesFrom(db, fileId, oldest.$asScalar())
}

/** The slugs of the categories whose featured slot another file holds. */
export async function takenFeaturedSlots(db: Db, fileId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('FounderFile as file')
    .innerJoin('FounderFileCategoryView as Category', 'Category.Id', 'file.CategoryId')
    .select('Category.Slug')
    .where('file.IsFeatured', '=', true)
    .where('file.Id', '!=', fileId)
    .execute()
  return rows.map((row) => row.Slug)
}
