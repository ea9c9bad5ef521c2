import type { Texts } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Instant } from '../../domain/time.ts'
import type { Columns, FileValues } from '../files/columns.ts'

export interface FileTables {
  FounderFile: Columns<FileValues> & {
    CategoryId: string | null
    CoverImageUrl: string | null
    CoverVersion: number | null
    OgImageUrl: string | null
    OgVersion: number | null
    /** The index's stamp when it last took this file in, or 0 if the file has changed since. */
    SearchStamp?: number
  }
  FounderFileLang: Columns<Texts> & {
    FounderFileId: string
    Lang: Lang
    PdfUrl: string | null
    PdfVersion: number | null
    FileSizeBytes: number | null
    PageCount: number | null
    /** The texts that are declared as `searched`, folded for search. */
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
