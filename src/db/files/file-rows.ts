import { languageTexts, textFields } from '../../domain/files/declarations.ts'
import type { FounderFile, Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { foldForSearch } from '../../domain/search.ts'
import type { Tables } from '../database.ts'
import { fileColumns, textColumns } from './columns.ts'

const searchedTexts = textFields.filter((name) => languageTexts[name].searched)

/** Gives a blob's address, which the specified URL columns hold. */
export type UrlOf = (path: string) => string

function url(upload: Upload | null, urlOf: UrlOf): string | null {
  return upload && urlOf(upload.path)
}

export function fileRow(file: FounderFile, urlOf: UrlOf): Omit<Tables['FounderFile'], 'CategoryId'> {
  return Object.assign(fileColumns.toRow(file), {
    CoverImageUrl: url(file.cover, urlOf),
    CoverVersion: file.cover?.version ?? null,
    OgImageUrl: url(file.ogImage, urlOf),
    OgVersion: file.ogImage?.version ?? null,
  })
}

export function langRow(file: FounderFile, lang: Lang, urlOf: UrlOf): Tables['FounderFileLang'] {
  const { pdf, ...texts } = file.langs[lang]
  return {
    FounderFileId: file.id,
    Lang: lang,
    ...textColumns.toRow(texts),
    PdfUrl: url(pdf, urlOf),
    PdfVersion: pdf?.version ?? null,
    FileSizeBytes: pdf?.sizeBytes ?? null,
    PageCount: pdf?.pageCount ?? null,
    SearchText: foldForSearch(searchedTexts.map((name) => texts[name]).join(' ')),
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
