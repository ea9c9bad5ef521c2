import type { Selectable } from 'kysely'
import type { Edition, FounderFile, LearningPoint, Slot, Upload } from '../../domain/files/file.ts'
import { perLang } from '../../domain/lang.ts'
import { type ReviewRecord, reviewState } from '../../domain/review/review.ts'
import type { Tables } from '../database.ts'

export const editionColumns = [
  'Lang',
  'Title',
  'Subtitle',
  'FullDescription',
  'SeoTitle',
  'SeoDescription',
  'PdfUrl',
  'PdfVersion',
] as const
export const pointColumns = ['Id as id', 'TextEn as en', 'TextAr as ar', 'TextFr as fr'] as const

/** One file's rows in the other tables. */
interface Parts {
  editions: Pick<Tables['FounderFileLang'], (typeof editionColumns)[number]>[]
  uploads: Tables['FounderFileAsset'][]
  topics: { Slug: string }[]
  points: LearningPoint[]
  /** The newest audit row of each step of a review. */
  steps: ReviewRecord[]
}

export function toUpload(row: Tables['FounderFileAsset']): Upload {
  return {
    id: row.Id,
    slot: row.Slot,
    version: row.Version,
    path: row.Path,
    contentType: row.ContentType,
    sha256: row.Sha256,
    sizeBytes: row.SizeBytes,
    pageCount: row.PageCount,
    width: row.Width,
    height: row.Height,
    scan: row.ScanStatus,
    uploadedAt: row.UploadedAt,
    uploadedBy: row.UploadedBy,
  }
}

export function toFile(
  row: Selectable<Tables['FounderFile']> & { Category: string | null },
  { editions, uploads, topics, points, steps }: Parts,
): FounderFile {
  // The specified URL column decides: where someone has emptied it by SQL, the file has no upload.
  const upload = (slot: Slot, url?: string | null, version?: number | null): Upload | null => {
    const found = url && uploads.find((candidate) => candidate.Slot === slot && candidate.Version === version)
    return found ? toUpload(found) : null
  }

  return {
    id: row.Id,
    fileNumber: row.FileNumber,
    slug: row.Slug,
    slugState: row.SlugState,
    status: row.Status,
    revision: row.Revision,
    category: row.Category,
    topics: topics.map((topic) => topic.Slug),
    sponsorId: row.SponsorId,
    readingTimeMinutes: row.ReadingTimeMinutes,
    isFeatured: row.IsFeatured,
    isGated: row.IsGated,
    isDownloadable: row.IsDownloadable,
    cover: upload('cover', row.CoverImageUrl, row.CoverVersion),
    ogImage: upload('og', row.OgImageUrl, row.OgVersion),
    langs: perLang((lang): Edition => {
      const edition = editions.find((candidate) => candidate.Lang === lang)
      return {
        title: edition?.Title ?? null,
        subtitle: edition?.Subtitle ?? null,
        fullDescription: edition?.FullDescription ?? null,
        seoTitle: edition?.SeoTitle ?? null,
        seoDescription: edition?.SeoDescription ?? null,
        pdf: upload(lang, edition?.PdfUrl, edition?.PdfVersion),
      }
    }),
    learningPoints: points.map(({ id, en, ar, fr }) => ({ id, en, ar, fr })),
    publishedAt: row.PublishedAt,
    publishedRevision: row.PublishedRevision,
    createdAt: row.CreatedAt,
    createdBy: row.CreatedBy,
    lastUpdatedAt: row.LastUpdatedAt,
    lastUpdatedBy: row.LastUpdatedBy,
    archivedAt: row.ArchivedAt,
    archivedBy: row.ArchivedBy,
    linksRevokedRevision: row.LinksRevokedRevision,
    ...reviewState(row.Status, steps),
  }
}
