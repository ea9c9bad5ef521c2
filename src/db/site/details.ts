import type { InferResult } from 'kysely'
import { flagFields, numberFields } from '../../domain/files/declarations.ts'
import { type Lang, perLang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'
import { columnOf, textColumns } from '../files/columns.ts'
import { prepared } from '../query/prepared.ts'
import { preparedTogether } from '../query/prepared-together.ts'
import { type CardRow, nameColumns, newestFirst, selectCards, selectPublishedCards } from './cards.ts'
import { withExactSlug } from './exact-slug.ts'
import { type PreviewPage, selectPreviewPages } from './preview-pages.ts'

const relatedCount = 3
const pointColumns = { en: 'TextEn', ar: 'TextAr', fr: 'TextFr' } as const

function selectDetails(db: Db, lang: Lang) {
  return selectCards(db, lang)
    .leftJoin('FounderFileAsset as og', (on) =>
      on
        .onRef('og.FounderFileId', '=', 'f.Id')
        .on('og.Slot', '=', 'og')
        .onRef('og.Version', '=', 'f.OgVersion')
        .on('f.OgImageUrl', 'is not', null),
    )
    .select([
      'f.Id',
      'f.Revision',
      'f.Status',
      'f.ArchivedAt',
      'f.LastUpdatedAt',
      'f.CategoryId',
      'f.SponsorId',
      // Every declared field, so that the page can show a new one. A card has already named a few of them.
      ...[...numberFields, ...flagFields].map((name) => `f.${columnOf(name)}` as const),
      ...textColumns.names.map((column) => `l.${column}` as const),
      'l.PdfUrl',
      'l.FileSizeBytes',
      'l.PageCount',
      'og.Sha256 as OgSha256',
      'og.ScanStatus as OgScanStatus',
      's.Name',
      's.Name_Ar',
      's.WebsiteUrl',
      's.LogoUrl',
      's.ShortDescription',
      's.ShortDescription_Ar',
      's.ShortDescription_Fr',
    ])
    .select((eb) =>
      // Null if the category is too small to give all the related files.
      eb
        .selectFrom('FounderFile as other')
        .select('other.FileNumber')
        .whereRef('other.CategoryId', '=', 'f.CategoryId')
        .where('other.Status', '=', 'published')
        .whereRef('other.FileNumber', '<>', 'f.FileNumber')
        .limit(1)
        .offset(relatedCount - 1)
        .as('LastNeighbour'),
    )
}

export type DetailsRow = InferResult<ReturnType<typeof selectDetails>>[number]

type Key = { id: string; slug: string; revision: number; categoryId: string | null }

const queries = perLang((lang) => ({
  file: prepared((db, { slug }: { slug: string }) => selectDetails(db, lang).where('f.Slug', '=', slug)),
  lists: preparedTogether({
    // These two name the revision, so that an edit made after the file was read never shows as approved text.
    points: (db, { id, revision }: Key) =>
      db
        .selectFrom('FounderFile as f')
        .innerJoin('FounderFileLearningPoint as p', 'p.FounderFileId', 'f.Id')
        .select(`p.${pointColumns[lang]} as Text`)
        .where('f.Id', '=', id)
        .where('f.Revision', '=', revision)
        .orderBy('p.OrderIndex'),
    topics: (db, { id, revision }: Key) =>
      db
        .selectFrom('FounderFile as f')
        .innerJoin('FounderFileTopic as ft', 'ft.FounderFileId', 'f.Id')
        .innerJoin('FounderFileTopicView as t', 't.Id', 'ft.TopicId')
        .select(['t.Slug', `t.${nameColumns[lang]} as Name`])
        .where('f.Id', '=', id)
        .where('f.Revision', '=', revision)
        .orderBy('ft.OrderIndex'),

    pages: (db, { slug }: Key) => selectPreviewPages(db, { slug, lang }),

    sameCategory: (db, { id, categoryId }: Key) =>
      newestFirst(selectPublishedCards(db, lang))
        .where('f.CategoryId', '=', categoryId)
        .where('f.Id', '<>', id)
        .limit(relatedCount),
    sameTopic: (db, { id, categoryId }: Key) =>
      newestFirst(selectPublishedCards(db, lang))
        .where('f.CategoryId', '<>', categoryId)
        .where('f.Id', 'in', (eb) =>
          eb
            .selectFrom('FounderFileTopic as mine')
            .innerJoin('FounderFileTopic as theirs', 'theirs.TopicId', 'mine.TopicId')
            .select('theirs.FounderFileId')
            .where('mine.FounderFileId', '=', id),
        )
        .limit(relatedCount),
  }),
}))

/** The file in any status: the caller decides what may be shown. */
export async function findDetails(db: Db, lang: Lang, slug: string): Promise<DetailsRow | undefined> {
  return withExactSlug(await queries[lang].file(db, { slug }), slug)
}

export interface DetailsLists {
  points: { Text: string | null }[]
  topics: { Slug: string; Name: string }[]
  related: CardRow[]
  pages: PreviewPage[]
}

/** In one statement. The related files are the newest of the category, then those of others that share a topic. */
export async function readDetailsLists(db: Db, lang: Lang, file: DetailsRow): Promise<DetailsLists> {
  const key = { id: file.Id, slug: file.Slug, revision: file.Revision, categoryId: file.CategoryId }
  const { points, topics, pages, sameCategory, sameTopic } = await queries[lang].lists(db, key, {
    points: true,
    topics: true,
    pages: Boolean(file.PreviewPages),
    sameCategory: file.CategoryId !== null,
    sameTopic: file.CategoryId !== null && file.LastNeighbour === null,
  })
  return { points, topics, pages, related: [...sameCategory, ...sameTopic].slice(0, relatedCount) }
}
