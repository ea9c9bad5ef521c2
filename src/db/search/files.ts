import { languageTexts, textFields } from '../../domain/files/declarations.ts'
import type { Status } from '../../domain/files/file.ts'
import { groupBy } from '../../domain/group-by.ts'
import { type Lang, langs, perLang } from '../../domain/lang.ts'
import { type Passage, placeOf, places } from '../../domain/search/sources.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { columnOf } from '../files/columns.ts'
import { prepared } from '../query/prepared.ts'
import { type Term, termViews } from '../taxonomy/terms.ts'
import { editionsWithPdf } from './pdfs.ts'

export interface FileVersion {
  number: number
  revision: number
  /** 0 while the index is behind the file. */
  stamp: number
}

/** What a search filters and sorts by. */
export interface FileFacts extends FileVersion {
  id: string
  status: Status
  publishedAt: Instant | null
  lastUpdatedAt: Instant
  categoryId: string | null
  topicIds: string[]
  titles: Record<Lang, string>
  /** The languages in which the index holds the words of the current PDF. */
  indexedPdfs: Lang[]
}

const versionColumns = ['FileNumber as number', 'Revision as revision', 'SearchStamp as stamp'] as const
const searchedTexts = textFields.filter((name) => languageTexts[name].searched)
const pointColumns = { en: 'TextEn', ar: 'TextAr', fr: 'TextFr' } as const

/** The files that the index is behind, and those that it has taken in after `stamp`. */
export const filesChangedSince = prepared((db, { stamp }: { stamp: number }) => {
  const files = db.selectFrom('FounderFile').select(versionColumns).$castTo<FileVersion>()
  return files.where('SearchStamp', '=', 0).unionAll(files.where('SearchStamp', '>', stamp))
})

export function filesBehind(db: Db, limit: number): Promise<FileVersion[]> {
  return db
    .selectFrom('FounderFile')
    .select(versionColumns)
    .where('SearchStamp', '=', 0)
    .limit(limit)
    .$castTo<FileVersion>()
    .execute()
}

export async function readFacts(db: Db, numbers: number[]): Promise<FileFacts[]> {
  const files = await db
    .selectFrom('FounderFile')
    .select([...versionColumns, 'Id as id', 'Status as status', 'CategoryId as categoryId'])
    .select(['PublishedAt as publishedAt', 'LastUpdatedAt as lastUpdatedAt'])
    .where('FileNumber', 'in', numbers)
    .execute()
  const topics = await db
    .selectFrom('FounderFile as f')
    .innerJoin('FounderFileTopic as t', 't.FounderFileId', 'f.Id')
    .select(['f.FileNumber', 't.TopicId'])
    .where('f.FileNumber', 'in', numbers)
    .execute()
  const editions = await editionsWithPdf(db)
    .select(['f.FileNumber', 'l.Lang', 'l.Title', 'pdf.Id', 'indexed.PdfId'])
    .where('f.FileNumber', 'in', numbers)
    .execute()
  const topicsOf = groupBy(topics, (row) => row.FileNumber)
  const editionsOf = groupBy(editions, (row) => row.FileNumber)
  return files.map((file) => {
    const own = editionsOf.get(file.number) ?? []
    return {
      ...file,
      stamp: file.stamp ?? 0,
      topicIds: (topicsOf.get(file.number) ?? []).map((row) => row.TopicId),
      titles: perLang((lang) => own.find((row) => row.Lang === lang)?.Title ?? ''),
      indexedPdfs: own.filter((row) => row.Id && row.Id === row.PdfId).map((row) => row.Lang),
    }
  })
}

/** By file number, all that search reads of these files, apart from their PDFs. */
export async function readPassages(db: Db, numbers: number[]): Promise<Map<number, Passage[]>> {
  if (numbers.length === 0) return new Map()
  const files = db.selectFrom('FounderFile as f').select('f.FileNumber').where('f.FileNumber', 'in', numbers)
  const editions = await files
    .innerJoin('FounderFileLang as l', 'l.FounderFileId', 'f.Id')
    .select(['f.Slug', 'l.Lang', ...searchedTexts.map(columnOf)])
    .execute()
  const points = await files
    .innerJoin('FounderFileLearningPoint as p', 'p.FounderFileId', 'f.Id')
    .select(Object.values(pointColumns))
    .execute()

  const passages = new Map(numbers.map((number): [number, Passage[]] => [number, []]))
  const add = (number: number, source: Passage['source'], place: number, text: string | null): void => {
    if (text) passages.get(number)?.push({ source, place, text })
  }
  for (const row of editions) {
    // A slug mostly repeats the title, so it adds nothing to a score.
    add(row.FileNumber, 'slug', 0, row.Slug)
    for (const name of searchedTexts) add(row.FileNumber, row.Lang, placeOf(name), row[columnOf(name)])
  }
  for (const row of points)
    for (const lang of langs) add(row.FileNumber, lang, places.learningPoint, row[pointColumns[lang]])
  return passages
}

const termsInUse = prepared((db) => {
  const columns = ['t.Id', 't.NameEn', 't.NameAr', 't.NameFr'] as const
  const categories = db
    .selectFrom(`${termViews.Category} as t`)
    .select(columns)
    .where((eb) => eb.exists(eb.selectFrom('FounderFile').select('Id').whereRef('CategoryId', '=', 't.Id')))
  const topics = db
    .selectFrom(`${termViews.Topic} as t`)
    .select(columns)
    .where((eb) =>
      eb.exists(eb.selectFrom('FounderFileTopic').select('TopicId').whereRef('TopicId', '=', 't.Id')),
    )
  return categories.unionAll(topics)
})

/** The categories and topics that files have. Articles may rename one at any time, so their names are not indexed. */
export async function readTermsInUse(db: Db): Promise<Pick<Term, 'id' | 'names'>[]> {
  const rows = await termsInUse(db, {})
  return rows.map((row) => ({ id: row.Id, names: { en: row.NameEn, ar: row.NameAr, fr: row.NameFr } }))
}
