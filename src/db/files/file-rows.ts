import type { FounderFile, Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { foldForSearch } from '../../domain/search.ts'
import type { Tables } from '../database.ts'

/** Gives a blob's address, which the specified URL columns hold. */
export type UrlOf = (path: string) => string

function url(upload: Upload | null, urlOf: UrlOf): string | null {
  return upload && urlOf(upload.path)
}

export function fileRow(file: FounderFile, urlOf: UrlOf): Omit<Tables['FounderFile'], 'CategoryId'> {
  return {
    Id: file.id,
    FileNumber: file.fileNumber,
    Slug: file.slug,
    SlugState: file.slugState,
    Status: file.status,
    Revision: file.revision,
    CoverImageUrl: url(file.cover, urlOf),
    CoverVersion: file.cover?.version ?? null,
    OgImageUrl: url(file.ogImage, urlOf),
    OgVersion: file.ogImage?.version ?? null,
    SponsorId: file.sponsorId,
    IsFeatured: file.isFeatured,
    IsGated: file.isGated,
    IsDownloadable: file.isDownloadable,
    ReadingTimeMinutes: file.readingTimeMinutes,
    PublishedAt: file.publishedAt,
    PublishedRevision: file.publishedRevision,
    CreatedAt: file.createdAt,
    CreatedBy: file.createdBy,
    LastUpdatedAt: file.lastUpdatedAt,
    LastUpdatedBy: file.lastUpdatedBy,
    ArchivedAt: file.archivedAt,
    ArchivedBy: file.archivedBy,
    LinksRevokedRevision: file.linksRevokedRevision,
  }
}

export function langRow(file: FounderFile, lang: Lang, urlOf: UrlOf): Tables['FounderFileLang'] {
  const { title, subtitle, fullDescription, seoTitle, seoDescription, pdf } = file.langs[lang]
  return {
    FounderFileId: file.id,
    Lang: lang,
    Title: title,
    Subtitle: subtitle,
    FullDescription: fullDescription,
    SeoTitle: seoTitle,
    SeoDescription: seoDescription,
    PdfUrl: url(pdf, urlOf),
    PdfVersion: pdf?.version ?? null,
    FileSizeBytes: pdf?.sizeBytes ?? null,
    PageCount: pdf?.pageCount ?? null,
    SearchText: foldForSearch([title, subtitle, fullDescription].join(' ')),
  }
}

export function learningPointRows(file: FounderFile): Tables['FounderFileLearningPoint'][] {
  return file.learningPoints.map((point, place) => ({
    Id: point.id,
    FounderFileId: file.id,
    OrderIndex: place + 1,
    TextEn: point.en,
    TextAr: point.ar,
    TextFr: point.fr,
  }))
}
