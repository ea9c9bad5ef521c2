import { type EditionPart, missingParts, requiredTexts } from '../../domain/files/completeness.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { type Lang, perLang } from '../../domain/lang.ts'
import { recordOf } from '../../domain/record.ts'
import { servableScans } from '../../domain/uploads/scans.ts'
import type { Db } from '../database.ts'
import { together } from '../query/together.ts'
import { waitingApproval } from '../workflow/waiting-approval.ts'
import { columnOf } from './columns.ts'

type Facts = 'id' | 'fileNumber' | 'slug' | 'status' | 'category' | 'sponsorId' | 'isFeatured'

/** A file as a row of the control panel's list. */
export interface FileSummary extends Pick<FounderFile, Facts | 'lastUpdatedAt'> {
  lastUpdatedByName: string
  publishAt: string | null
  /** Null too for a cover that a scan has not cleared. */
  coverVersion: number | null
  langs: Record<Lang, { title: string | null; missing: EditionPart[] }>
}

function fileRows(db: Db, ids: string[]): Promise<Omit<FileSummary, 'langs'>[]> {
  return db
    .selectFrom('FounderFile as file')
    .innerJoin('FounderFileAccountView as saver', 'saver.Id', 'file.LastUpdatedBy')
    .leftJoin('FounderFileCategoryView as Category', 'Category.Id', 'file.CategoryId')
    .leftJoin('FounderFileAsset as cover', (join) =>
      join
        .onRef('cover.FounderFileId', '=', 'file.Id')
        .on('cover.Slot', '=', 'cover')
        .onRef('cover.Version', '=', 'file.CoverVersion')
        .on('file.CoverImageUrl', 'is not', null)
        .on('cover.ScanStatus', 'in', servableScans),
    )
    .select([
      'file.Id as id',
      'file.FileNumber as fileNumber',
      'file.Slug as slug',
      'file.Status as status',
      'Category.Slug as category',
      'file.SponsorId as sponsorId',
      'file.IsFeatured as isFeatured',
      'file.LastUpdatedAt as lastUpdatedAt',
      'saver.Name as lastUpdatedByName',
      'cover.Version as coverVersion',
    ])
    .select((eb) => waitingApproval(eb).where('file.Status', '=', 'under-review').as('publishAt'))
    .where('file.Id', 'in', ids)
    .execute()
}

/** In the order of `ids`. */
export async function fileSummaries(db: Db, ids: string[]): Promise<FileSummary[]> {
  if (ids.length === 0) return []
  const [files, editions, points] = await together(db, (db) => [
    fileRows(db, ids),
    db
      .selectFrom('FounderFileLang')
      .select(['FounderFileId', 'Lang', ...requiredTexts.map(columnOf), 'PdfUrl', 'PdfVersion'])
      .where('FounderFileId', 'in', ids)
      .execute(),
    db
      .selectFrom('FounderFileLearningPoint')
      .select(['FounderFileId', 'TextEn as en', 'TextAr as ar', 'TextFr as fr'])
      .where('FounderFileId', 'in', ids)
      .execute(),
  ])

  function editionOf(id: string, lang: Lang): FileSummary['langs'][Lang] {
    const row = editions.find((edition) => edition.FounderFileId === id && edition.Lang === lang)
    const texts = recordOf(requiredTexts, (name) => row?.[columnOf(name)] ?? null)
    const pointTexts = points.filter((point) => point.FounderFileId === id).map((point) => point[lang])
    const hasPdf = Boolean(row?.PdfUrl && row.PdfVersion)
    return { title: texts.title, missing: missingParts(texts, pointTexts, hasPdf) }
  }

  return files
    .toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    .map((file) => ({ ...file, langs: perLang((lang) => editionOf(file.id, lang)) }))
}
