import type { FounderFile, Status } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Instant } from '../../domain/time.ts'

export interface FileTables {
  FounderFile: {
    Id: string
    FileNumber: number
    Slug: string
    SlugState: FounderFile['slugState']
    Status: Status
    Revision: number
    CategoryId: string | null
    CoverImageUrl: string | null
    CoverVersion: number | null
    OgImageUrl: string | null
    OgVersion: number | null
    SponsorId: string | null
    IsFeatured: boolean
    IsGated: boolean
    IsDownloadable: boolean
    ReadingTimeMinutes: number | null
    PublishedAt: Instant | null
    PublishedRevision: number | null
    CreatedAt: Instant
    CreatedBy: string
    LastUpdatedAt: Instant
    LastUpdatedBy: string
    ArchivedAt: Instant | null
    ArchivedBy: string | null
    LinksRevokedRevision: number | null
  }
  FounderFileLang: {
    FounderFileId: string
    Lang: Lang
    Title: string | null
    Subtitle: string | null
    FullDescription: string | null
    SeoTitle: string | null
    SeoDescription: string | null
    PdfUrl: string | null
    PdfVersion: number | null
    FileSizeBytes: number | null
    PageCount: number | null
    /** Title, subtitle and description, folded for search. */
    SearchText: string
  }
  FounderFileTopic: { FounderFileId: string; TopicId: string; OrderIndex: number }
  FounderFileLearningPoint: {
    Id: string
    FounderFileId: string
    OrderIndex: number
    TextEn: string | null
    TextAr: string | null
    TextFr: string | null
  }
  FounderFilePresence: { FounderFileId: string; AdminId: string; SeenAt: Instant }
}
