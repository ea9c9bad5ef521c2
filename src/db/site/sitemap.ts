import { sql } from 'kysely'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'

type Dates = Pick<Tables['FounderFile'], 'PublishedAt' | 'LastUpdatedAt'>

/** The files whose numbers fall in one range, with their latest dates. Part 1 starts at file 1. */
export type FilePart = Dates & { Part: number; Files: number }
export type SitemapFile = Dates & { Slug: string }
export type SitemapTerm = { Kind: 'category' | 'topic'; Slug: string }

const published = (db: Db) => db.selectFrom('FounderFile as f').where('f.Status', '=', 'published')

/** The parts that hold a published file, newest first. A file stays in its part, whatever happens to the others. */
export function readFileParts(db: Db, partSize: number): Promise<FilePart[]> {
  const files = published(db).select((eb) => [
    'f.PublishedAt',
    'f.LastUpdatedAt',
    eb(eb.parens('f.FileNumber', '+', partSize - 1), '/', partSize).as('Part'),
  ])
  return db
    .selectFrom(files.as('files'))
    .select(({ fn }) => [
      'Part',
      fn.countAll<number>().as('Files'),
      fn.max<Instant | null>('PublishedAt').as('PublishedAt'),
      fn.max<Instant>('LastUpdatedAt').as('LastUpdatedAt'),
    ])
    .groupBy('Part')
    .orderBy('Part', 'desc')
    .execute()
}

/** The published files, newest first: all of them, or those of one part. */
export function readSitemapFiles(db: Db, part?: { number: number; size: number }): Promise<SitemapFile[]> {
  const files = published(db)
    .select(['f.Slug', 'f.PublishedAt', 'f.LastUpdatedAt'])
    .orderBy('f.FileNumber', 'desc')
  if (!part) return files.execute()
  const last = part.number * part.size
  return files.where((eb) => eb.between('f.FileNumber', last - part.size + 1, last)).execute()
}

/** The categories, then the topics, that list at least one file. */
export function readSitemapTerms(db: Db): Promise<SitemapTerm[]> {
  const categories = published(db)
    .innerJoin('FounderFileCategoryView as c', 'c.Id', 'f.CategoryId')
    .select([sql.lit<SitemapTerm['Kind']>('category').as('Kind'), 'c.Slug'])
  const topics = published(db)
    .innerJoin('FounderFileTopic as ft', 'ft.FounderFileId', 'f.Id')
    .innerJoin('FounderFileTopicView as t', 't.Id', 'ft.TopicId')
    .select([sql.lit<SitemapTerm['Kind']>('topic').as('Kind'), 't.Slug'])
  return db
    .selectFrom(categories.union(topics).as('terms'))
    .select(['Kind', 'Slug'])
    .orderBy('Kind')
    .orderBy('Slug')
    .execute()
}
