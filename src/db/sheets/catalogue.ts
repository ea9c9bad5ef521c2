import type { Status } from '../../domain/files/file.ts'
import type { Db } from '../database.ts'

/** Enough of a file to match a row to it, and to know who holds a Featured place. */
export interface CatalogueEntry {
  id: string
  fileNumber: number
  slug: string
  status: Status
  title: string | null
  category: string | null
  isFeatured: boolean
}

/** Every file by its number, a few at a time, so that no statement holds up the server. */
export async function* catalogueSlices(db: Db, size: number): AsyncIterable<CatalogueEntry[]> {
  for (let after = 0; ; ) {
    const rows = await db
      .selectFrom('FounderFile as file')
      .leftJoin('FounderFileCategoryView as Category', 'Category.Id', 'file.CategoryId')
      .leftJoin('FounderFileLang as en', (join) =>
        join.onRef('en.FounderFileId', '=', 'file.Id').on('en.Lang', '=', 'en'),
      )
      .select(['file.Id', 'file.FileNumber', 'file.Slug', 'file.Status', 'file.IsFeatured', 'en.Title'])
      .select('Category.Slug as Category')
      .where('file.FileNumber', '>', after)
      .orderBy('file.FileNumber')
      .limit(size)
      .execute()
    const last = rows.at(-1)
    if (!last) return
    after = last.FileNumber
    yield rows.map((row) => ({
      id: row.Id,
      fileNumber: row.FileNumber,
      slug: row.Slug,
      status: row.Status,
      title: row.Title,
      category: row.Category,
      isFeatured: row.IsFeatured,
    }))
  }
}
