import type { InferResult } from 'kysely'
import { flagFields, numberFields } from '../../domain/files/declarations.ts'
import { type Lang, perLang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'
import { columnOf, textColumns } from '../files/columns.ts'
import { prepared } from '../query/prepared.ts'
import { type CardRow, nameColumns, newestFirst, selectCards, selectPublishedCards } from './cards.ts'
import { withExactSlug } from './exact-slug.ts'
import { type PreviewPage, previewPagesOf } from './preview-pages.ts'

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
}

export type DetailsRow = InferResult<ReturnType<typeof selectDetails>>[number]

type Revision = { id: string; revision: number }
type Neighbours = { id: string; categoryId: string }

const queries = perLang((lang) => ({
  file: prepared((db, { slug }: { slug: string }) => selectDetails(db, lang).where('f.Slug', '=', slug)),

  // These two name the revision, so that an edit made after the file was read never shows as approved text.
  points: prepared((db, { id, revision }: Revision) =>
    db
      .selectFrom('FounderFile as f')
      .innerJoin('FounderFileLearningPoint as p', 'p.FounderFileId', 'f.Id')
      .select(`p.${pointColumns[lang]} as Text`)
      .where('f.Id', '=', id)
      .where('f.Revision', '=', revision)
      .orderBy('p.OrderIndex'),
  ),
  topics: prepared((db, { id, revision }: Revision) =>
    db
      .selectFrom('FounderFile as f')
      .innerJoin('FounderFileTopic as ft', 'ft.FounderFileId', 'f.Id')
      .innerJoin('FounderFileTopicView as t', 't.Id', 'ft.TopicId')
      .select(['t.Slug', `t.${nameColumns[lang]} as Name`])
      .where('f.Id', '=', id)
      .where('f.Revision', '=', revision)
      .orderBy('ft.OrderIndex'),
  ),

  sameCategory: prepared((db, { id, categoryId }: Neighbours) =>
    newestFirst(selectPublishedCards(db, lang))
      .where('f.CategoryId', '=', categoryId)
      .where('f.Id', '<>', id)
      .limit(relatedCount),
  ),
  sameTopic: prepared((db, { id, categoryId }: Neighbours) =>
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
  ),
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

export async function readDetailsLists(db: Db, lang: Lang, file: DetailsRow): Promise<DetailsLists> {
  const revision = { id: file.Id, revision: file.Revision }
  return {
    points: await queries[lang].points(db, revision),
    topics: await queries[lang].topics(db, revision),
    pages: file.PreviewPages ? await previewPagesOf(db, { slug: file.Slug, lang }) : [],
    related: file.CategoryId ? await readRelated(db, lang, { id: file.Id, categoryId: file.CategoryId }) : [],
  }
}

/** The newest of the same category, then those of other categories that share a topic. */
async function readRelated(db: Db, lang: Lang, file: Neighbours): Promise<CardRow[]> {
  const nearest = await queries[lang].sameCategory(db, file)
  if (nearest.length === relatedCount) return nearest
  return [...nearest, ...(await queries[lang].sameTopic(db, file))].slice(0, relatedCount)
}
