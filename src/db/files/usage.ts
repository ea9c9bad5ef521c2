import type { Status } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'
import type { TermTable } from '../taxonomy/terms.ts'

/** What a file can point to. */
type Listed = TermTable | 'Sponsor'

export interface UsingFile {
  id: string
  fileNumber: number
  slug: string
  status: Status
  title: string
}

/** Archived files count, because they can be restored. */
export async function filesUsing(db: Db, kind: Listed, id: string, lang: Lang = 'en'): Promise<UsingFile[]> {
  const rows = await db
    .selectFrom('FounderFile as file')
    .leftJoin('FounderFileLang as en', (join) =>
      join.onRef('en.FounderFileId', '=', 'file.Id').on('en.Lang', '=', 'en'),
    )
    .leftJoin('FounderFileLang as own', (join) =>
      join.onRef('own.FounderFileId', '=', 'file.Id').on('own.Lang', '=', lang),
    )
    .select(['file.Id', 'file.FileNumber', 'file.Slug', 'file.Status', 'en.Title', 'own.Title as OwnTitle'])
    .where((eb) =>
      kind === 'Topic'
        ? eb(
            'file.Id',
            'in',
            eb.selectFrom('FounderFileTopic').select('FounderFileId').where('TopicId', '=', id),
          )
        : eb(`file.${kind}Id`, '=', id),
    )
    .orderBy('file.FileNumber')
    .execute()
  return rows.map((row) => ({
    id: row.Id,
    fileNumber: row.FileNumber,
    slug: row.Slug,
    status: row.Status,
    title: row.OwnTitle ?? row.Title ?? row.Slug,
  }))
}

/** How many files use each, by its id. */
export async function fileCounts(db: Db, kind: Listed): Promise<Map<string | null, number>> {
  const count = db.fn.countAll().as('count')
  const rows = await (kind === 'Topic'
    ? db.selectFrom('FounderFileTopic').select(['TopicId as id', count]).groupBy('TopicId').execute()
    : db
        .selectFrom('FounderFile')
        .select([`${kind}Id as id`, count])
        .groupBy(`${kind}Id`)
        .execute())
  return new Map(rows.map((row) => [row.id, Number(row.count)]))
}
