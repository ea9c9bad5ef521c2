import type { FileLabel } from '../../domain/files/file.ts'
import { perLang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'

/** By id, the newest file first. For at most 2,000 ids, which is what SQL Server takes in one statement. */
export async function fileLabels(db: Db, ids: string[]): Promise<Map<string, FileLabel>> {
  const labels = new Map<string, FileLabel>()
  if (ids.length === 0) return labels
  const rows = await db
    .selectFrom('FounderFile as file')
    .leftJoin('FounderFileLang as edition', 'edition.FounderFileId', 'file.Id')
    .select(['file.Id as id', 'FileNumber as fileNumber', 'Slug as slug', 'Lang', 'Title'])
    .where('file.Id', 'in', [...new Set(ids)])
    .orderBy('FileNumber', 'desc')
    .execute()
  for (const { id, fileNumber, slug, Lang, Title } of rows) {
    const label = labels.get(id) ?? { id, fileNumber, slug, langs: perLang(() => ({ title: null })) }
    if (Lang) label.langs[Lang] = { title: Title }
    labels.set(id, label)
  }
  return labels
}
