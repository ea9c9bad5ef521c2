import type { Edition, FounderFile, LearningPoint, Slot, Upload } from '../../domain/files/file.ts'
import { blankTexts } from '../../domain/files/new-file.ts'
import { perLang } from '../../domain/lang.ts'
import { type ReviewRecord, reviewState } from '../../domain/review/review.ts'
import type { Tables } from '../database.ts'
import { fileColumns, textColumns, uploadColumns } from './columns.ts'

const imageColumns = ['CoverImageUrl', 'CoverVersion', 'OgImageUrl', 'OgVersion'] as const
export const ownColumns = [...fileColumns.names, ...imageColumns]
export const assetColumns = ['ScanStatus', ...uploadColumns.names] as const
export const editionColumns = ['Lang', ...textColumns.names, 'PdfUrl', 'PdfVersion'] as const
export const pointColumns = ['Id as id', 'TextEn as en', 'TextAr as ar', 'TextFr as fr'] as const

type AssetRow = Pick<Tables['FounderFileAsset'], (typeof assetColumns)[number]>

/** One file's rows in the other tables. */
interface Parts {
  editions: Pick<Tables['FounderFileLang'], (typeof editionColumns)[number]>[]
  uploads: AssetRow[]
  topics: { Slug: string }[]
  points: LearningPoint[]
  /** The newest audit row of each action that bears on a review. */
  reviewRecords: ReviewRecord[]
}

export function toUpload(row: AssetRow): Upload {
  return { scan: row.ScanStatus, ...uploadColumns.fromRow(row) }
}

export function toFile(
  row: Pick<Tables['FounderFile'], (typeof ownColumns)[number]> & { Category: string | null },
  { editions, uploads, topics, points, reviewRecords }: Parts,
): FounderFile {
  // The specified URL column decides: where someone has emptied it by SQL, the file has no upload.
  const upload = (slot: Slot, url?: string | null, version?: number | null): Upload | null => {
    const found = url && uploads.find((candidate) => candidate.Slot === slot && candidate.Version === version)
    return found ? toUpload(found) : null
  }

  // Spreading these into a new object would take many times as long.
  return Object.assign(fileColumns.fromRow(row), {
    category: row.Category,
    topics: topics.map((topic) => topic.Slug),
    cover: upload('cover', row.CoverImageUrl, row.CoverVersion),
    ogImage: upload('og', row.OgImageUrl, row.OgVersion),
    langs: perLang((lang): Edition => {
      const edition = editions.find((candidate) => candidate.Lang === lang)
      const texts = edition ? textColumns.fromRow(edition) : blankTexts
      return { pdf: upload(lang, edition?.PdfUrl, edition?.PdfVersion), ...texts }
    }),
    learningPoints: points.map(({ id, en, ar, fr }) => ({ id, en, ar, fr })),
    ...reviewState(row.Status, reviewRecords),
  })
}
