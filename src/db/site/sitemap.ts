import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'

interface SitemapRows {
  files: { Slug: string; PublishedAt: Instant | null; LastUpdatedAt: Instant }[]
  categories: { Slug: string }[]
  topics: { Slug: string }[]
}

/** The published files, newest first, and the categories and topics that list at least one. */
export async function readSitemapRows(db: Db): Promise<SitemapRows> {
  const published = db.selectFrom('FounderFile as f').where('f.Status', '=', 'published')
  return {
    files: await published
      .select(['f.Slug', 'f.PublishedAt', 'f.LastUpdatedAt'])
      .orderBy('f.FileNumber', 'desc')
      .execute(),
    categories: await published
      .innerJoin('FounderFileCategoryView as c', 'c.Id', 'f.CategoryId')
      .select('c.Slug')
      .distinct()
      .orderBy('c.Slug')
      .execute(),
    topics: await published
      .innerJoin('FounderFileTopic as ft', 'ft.FounderFileId', 'f.Id')
      .innerJoin('FounderFileTopicView as t', 't.Id', 'ft.TopicId')
      .select('t.Slug')
      .distinct()
      .orderBy('t.Slug')
      .execute(),
  }
}
