import type { InferResult } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'

export const nameColumns = { en: 'NameEn', ar: 'NameAr', fr: 'NameFr' } as const

/** Files in any status, with all that a card shows in `lang`. Kysely infers the return type. */
export function selectCards(db: Db, lang: Lang) {
  return db
    .selectFrom('FounderFile as f')
    .leftJoin('FounderFileLang as l', (on) =>
      on.onRef('l.FounderFileId', '=', 'f.Id').on('l.Lang', '=', lang),
    )
    .leftJoin('FounderFileLang as en', (on) =>
      on.onRef('en.FounderFileId', '=', 'f.Id').on('en.Lang', '=', 'en'),
    )
    .leftJoin('FounderFileCategoryView as c', 'c.Id', 'f.CategoryId')
    .leftJoin('FounderFileSponsor as s', 's.Id', 'f.SponsorId')
    .leftJoin('FounderFileAsset as cover', (on) =>
      on
        .onRef('cover.FounderFileId', '=', 'f.Id')
        .on('cover.Slot', '=', 'cover')
        .onRef('cover.Version', '=', 'f.CoverVersion')
        .on('f.CoverImageUrl', 'is not', null),
    )
    .select([
      'f.Slug',
      'f.FileNumber',
      'f.IsFeatured',
      'f.ReadingTimeMinutes',
      'f.PublishedAt',
      'l.Title',
      'l.Subtitle',
      'en.Title as EnglishTitle',
      `c.${nameColumns[lang]} as CategoryName`,
      'c.Slug as CategorySlug',
      's.ContractStart',
      's.ContractEnd',
      'cover.Sha256 as CoverSha256',
      'cover.ScanStatus as CoverScanStatus',
    ])
}

type CardsQuery = ReturnType<typeof selectCards>
export type CardRow = InferResult<CardsQuery>[number]

export function selectPublishedCards(db: Db, lang: Lang): CardsQuery {
  return selectCards(db, lang).where('f.Status', '=', 'published')
}

export function newestFirst(query: CardsQuery): CardsQuery {
  return query.orderBy('f.PublishedAt', 'desc').orderBy('f.FileNumber', 'desc')
}
