import type { References } from '../../domain/files/edit.ts'
import { slugStem } from '../../domain/files/slug.ts'
import type { Db } from '../database.ts'
import { hasRows } from '../query/results.ts'

/** Other files' slugs that `wanted` or a numbered form of it could clash with. */
export async function slugsLike(db: Db, wanted: string, fileId: string): Promise<Set<string>> {
  const rows = await db
    .selectFrom('FounderFile')
    .select('Slug')
    .where('Slug', 'like', `${slugStem(wanted)}%`)
    .where('Id', '!=', fileId)
    .execute()
  return new Set(rows.map((row) => row.Slug))
}

export async function otherFeatured(
  db: Db,
  category: string,
  fileId: string,
): Promise<References['featured']> {
  const row = await db
    .selectFrom('FounderFile as file')
    .innerJoin('FounderFileCategoryView as Category', 'Category.Id', 'file.CategoryId')
    .leftJoin('FounderFileLang as en', (join) =>
      join.onRef('en.FounderFileId', '=', 'file.Id').on('en.Lang', '=', 'en'),
    )
    .select(['file.FileNumber', 'file.Slug', 'en.Title'])
    .where('Category.Slug', '=', category)
    .where('file.IsFeatured', '=', true)
    .where('file.Id', '!=', fileId)
    .executeTakeFirst()
  return row ? { fileNumber: row.FileNumber, slug: row.Slug, title: row.Title ?? row.Slug } : null
}

/** By file id, how many leads' own emails are neither sent nor given up. */
export async function countPendingDeliveries(db: Db, fileIds: string[]): Promise<Map<string, number>> {
  if (fileIds.length === 0) return new Map()
  const rows = await db
    .selectFrom('DownloadLead')
    .select((eb) => ['FounderFileId', eb.fn.countAll().as('count')])
    .where('FounderFileId', 'in', fileIds)
    .where('DeliveredAt', 'is', null)
    .where('GivenUpAt', 'is', null)
    .groupBy('FounderFileId')
    .execute()
  return new Map(rows.map((row) => [row.FounderFileId, Number(row.count)]))
}

export function hasFiles(db: Db): Promise<boolean> {
  return hasRows(db.selectFrom('FounderFile').select('Id').orderBy('Id'))
}
