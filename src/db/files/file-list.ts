import type { Expression, SelectQueryBuilder, SqlBool } from 'kysely'
import { type Status, statuses } from '../../domain/files/file.ts'
import { searchWords } from '../../domain/search.ts'
import { latinDigits } from '../../domain/text/text.ts'
import type { Db, Tables } from '../database.ts'
import { contains } from '../query/like.ts'

export const fileSorts = ['updated', 'stale', 'newest', 'oldest', 'title'] as const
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

// "4", "#04", and a number as the control panel writes it in each language.
const numbered = /^(?:file|dossier|(?:ال)?ملف)?\s*(#|n[°o]|رقم)?\s*(\d{1,9})$/i

function searched(db: Db, q: string): Files {
  const files = db.selectFrom('FounderFile as file')
  if (!q) return files
  const [, mark, digits] = numbered.exec(latinDigits(q)) ?? []
  // After a mark, the digits can only be a file's number.
  const words = mark ? [] : searchWords(q)
  return files.where((eb) => {
    const holds = (word: string): Expression<SqlBool> =>
      eb.or([
        contains('file.Slug', word),
        eb(
          'file.Id',
          'in',
          db.selectFrom('FounderFileLang').select('FounderFileId').where(contains('SearchText', word)),
        ),
      ])
    return eb.or([
      eb('file.FileNumber', '=', Number(digits ?? 0)),
      ...(words.length > 0 ? [eb.and(words.map(holds))] : []),
    ])
  })
}

function matching(db: Db, { q, category, topic }: FileQuery): Files {
  const categoryId = db.selectFrom('FounderFileCategoryView').select('Id').where('Slug', '=', category)
  const withTopic = db
    .selectFrom('FounderFileTopic')
    .innerJoin('FounderFileTopicView as Topic', 'Topic.Id', 'TopicId')
    .select('FounderFileId')
    .where('Topic.Slug', '=', topic)
  return searched(db, q)
    .$if(category !== '', (files) => files.where('file.CategoryId', '=', categoryId))
    .$if(topic !== '', (files) => files.where('file.Id', 'in', withTopic))
}

function sorted(files: Files, sort: FileSort) {
  switch (sort) {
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

interface Found {
  /** The page's files. Ids alone, so that no wide row is read before the page is picked. */
  ids: string[]
  /** How many files of each status match, whichever status the query asks for. */
  counts: Record<Status, number>
}

function perStatus(count: (status: Status) => number): Found['counts'] {
  return Object.fromEntries(statuses.map((status) => [status, count(status)])) as Found['counts']
}

async function fromIndexes(db: Db, query: FileQuery): Promise<Found> {
  const { status, sort, page } = query
  const all = matching(db, query)
  const groups = await all
    .select((eb) => ['file.Status', eb.fn.countAll().as('count')])
    .groupBy('file.Status')
    .execute()
  const rows = await sorted(status ? all.where('file.Status', '=', status) : all, sort)
    .select('file.Id')
    .limit(filesPerPage)
    .offset((page - 1) * filesPerPage)
    .execute()
  return {
    ids: rows.map((row) => row.Id),
    counts: perStatus((of) => Number(groups.find((group) => group.Status === of)?.count ?? 0)),
  }
}

/** A search reads every file's text, so one pass gives both the counts and the page. */
async function fromOneScan(db: Db, query: FileQuery): Promise<Found> {
  const { status, sort, page } = query
  const rows = await sorted(matching(db, query), sort).select(['file.Id', 'file.Status']).execute()
  const having = (of: Status): typeof rows => rows.filter((row) => row.Status === of)
  return {
    ids: (status ? having(status) : rows)
      .slice((page - 1) * filesPerPage, page * filesPerPage)
      .map((row) => row.Id),
    counts: perStatus((of) => having(of).length),
  }
}

export function findFiles(db: Db, query: FileQuery): Promise<Found> {
  return query.q ? fromOneScan(db, query) : fromIndexes(db, query)
}
