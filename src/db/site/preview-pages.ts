import type { InferResult } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import { servableScans } from '../../domain/uploads/scans.ts'
import type { Db } from '../database.ts'
import { placeColumns } from '../pages/images.ts'
import { prepared } from '../query/prepared.ts'

type Wanted = { slug: string; lang: Lang }

/** The one rule for what a visitor may see of a PDF, apart from the file's status. */
export function selectPreviewPages(db: Db, { slug, lang }: Wanted) {
  return db
    .selectFrom('FounderFile as f')
    .innerJoin('FounderFileLang as l', 'l.FounderFileId', 'f.Id')
    .innerJoin('FounderFileAsset as a', (on) =>
      on
        .onRef('a.FounderFileId', '=', 'f.Id')
        .onRef('a.Slot', '=', 'l.Lang')
        .onRef('a.Version', '=', 'l.PdfVersion'),
    )
    .innerJoin('FounderFilePdf as pdf', 'pdf.Id', 'a.Id')
    .innerJoin('FounderFilePdfPage as page', 'page.PdfId', 'pdf.Id')
    .select(['f.Status', 'f.Id as fileId', 'a.Id as id', ...placeColumns])
    .select([
      'page.Number as number',
      'page.Width as width',
      'page.Height as height',
      'page.PixelHash as pixelHash',
    ])
    .where('f.Slug', '=', slug)
    .where('l.Lang', '=', lang)
    .where('l.PdfUrl', 'is not', null)
    .where('f.IsDownloadable', '=', true)
    .where('a.ScanStatus', 'in', servableScans)
    .where('pdf.State', '=', 'drawn')
    .whereRef('page.Number', '<=', 'f.PreviewPages')
    .whereRef('page.Number', '<', 'a.PageCount')
    .where('page.Path', 'is not', null)
    .$narrowType<{ Path: string; pixelHash: string }>()
    .orderBy('page.Number')
}

export type PreviewPage = InferResult<ReturnType<typeof selectPreviewPages>>[number]

/** For a file in any status: the caller decides whether it may be shown. */
export const previewPagesOf = prepared(selectPreviewPages)
