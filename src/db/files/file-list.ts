import type { SelectQueryBuilder } from 'kysely'
import { type Status, statuses } from '../../domain/files/file.ts'
import type { Db, Tables } from '../database.ts'
import { together } from '../query/together.ts'

/** With no search, `best` is the same as `updated`. */
export const fileSorts = ['best', 'updated', 'stale', 'newest', 'oldest', 'title'] as const
export type FileSort = (typeof fileSorts)[number]

export const filesPerPage = 25

/** An empty text is no filter. `category` and `topic` are slugs. */
export interface FileQuery {
  q: string
  status: Status | ''
  category: string
  topic: string
  sort: FileSort
  page: number
}

type Files = SelectQueryBuilder<Tables & { file: Tables['FounderFile'] }, 'file', object>

function matching(db: Db, { category, topic }: Omit<FileQuery, 'q'>): Files {
  const categoryId = db.selectFrom('FounderFileCategoryView').select('Id').where('Slug', '=', category)
  const withTopic = db
    .selectFrom('FounderFileTopic')
    .innerJoin('FounderFileTopicView as Topic', 'Topic.Id', 'TopicId')
    .select('FounderFileId')
    .where('Topic.Slug', '=', topic)
  return db
    .selectFrom('FounderFile as file')
    .$if(category !== '', (files) => files.where('file.CategoryId', '=', categoryId))
    .$if(topic !== '', (files) => files.where('file.Id', 'in', withTopic))
}

function sorted(files: Files, sort: FileSort) {
  switch (sort) {
    case 'best':
    case 'updated':
      return files.orderBy('file.LastUpdatedAt', 'desc').orderBy('file.FileNumber', 'desc')
    case 'stale':
      return files.orderBy('file.LastUpdatedAt').orderBy('file.FileNumber')
    case 'newest':
      return files.orderBy('file.FileNumber', 'desc')
    case 'oldest':
      return files.orderBy('file.FileNumber')
    case 'title':
      // The folded text starts with the title, and sorts without regard to case or accents on both engines.
      return files
        .innerJoin('FounderFileLang as en', (join) =>
          join.onRef('en.FounderFileId', '=', 'file.Id').on('en.Lang', '=', 'en'),
        )
        .orderBy('en.SearchText')
        .orderBy('file.FileNumber')
  }
}

export interface Found {
  /** The page's files. Ids alone, so that no wide row is read before the page is picked. */
  ids: string[]
  /** How many files of each status match, whichever status the query asks for. */
  counts: Record<Status, number>
}

export function perStatus(count: (status: Status) => number): Found['counts'] {
  return Object.fromEntries(statuses.map((status) => [status, count(status)])) as Found['counts']
}

/** The list with no search. */
export async function listFiles(db: Db, query: Omit<FileQuery, 'q'>): Promise<Found> {
  const { status, sort, page } = query
  const [groups, rows] = await together(db, (db) => {
    const all = matching(db, query)
    return [
      all
        .select((eb) => ['file.Status', eb.fn.countAll().as('count')])
        .groupBy('file.Status')
        .execute(),
      sorted(status ? all.where('file.Status', '=', status) : all, sort)
        .select('file.Id')
        .limit(filesPerPage)
        .offset((page - 1) * filesPerPage)
        .execute(),
    ]
  })
  return {
    ids: rows.map((row) => row.Id),
    counts: perStatus((of) => Number(groups.find((group) => group.Status === of)?.count ?? 0)),
  }
}
