import type { Lang } from '../../domain/lang.ts'
import { rulesVersion } from '../../domain/search/sources.ts'
import { servableScans } from '../../domain/uploads/scans.ts'
import type { Db } from '../database.ts'
import { upsert } from '../query/upsert.ts'

/** Each language of each file, with its current `pdf` and the one that is `indexed`. Kysely infers the type. */
export function editionsWithPdf(db: Db) {
  return db
    .selectFrom('FounderFile as f')
    .innerJoin('FounderFileLang as l', 'l.FounderFileId', 'f.Id')
    .leftJoin('FounderFileAsset as pdf', (on) =>
      on
        .onRef('pdf.FounderFileId', '=', 'f.Id')
        .onRef('pdf.Slot', '=', 'l.Lang')
        .onRef('pdf.Version', '=', 'l.PdfVersion')
        .on('pdf.ScanStatus', 'in', servableScans)
        .on('l.PdfUrl', 'is not', null),
    )
    .leftJoin('FounderFileSearchPdf as indexed', (on) =>
      on.onRef('indexed.FileNumber', '=', 'f.FileNumber').onRef('indexed.Lang', '=', 'l.Lang'),
    )
}

export interface PdfToIndex {
  fileId: string
  number: number
  lang: Lang
  /** Null when the file has lost its PDF, and the words must go. */
  pdfId: string | null
  indexedId: string | null
}

/** Current PDFs that have been read and whose words the index lacks, and PDFs that have gone. */
export function pdfsBehind(db: Db, limit: number): Promise<PdfToIndex[]> {
  return editionsWithPdf(db)
    .leftJoin('FounderFilePdf as reading', 'reading.Id', 'pdf.Id')
    .select(['f.Id as fileId', 'f.FileNumber as number', 'l.Lang as lang'])
    .select(['pdf.Id as pdfId', 'indexed.PdfId as indexedId'])
    .where((eb) => {
      const isLacking = eb('indexed.PdfId', 'is', null)
        .or('indexed.PdfId', '<>', eb.ref('pdf.Id'))
        .or('indexed.Rules', '<', rulesVersion)
      const hasGone = eb('pdf.Id', 'is', null).and('indexed.FileNumber', 'is not', null)
      return eb.or([eb('reading.State', '<>', 'waiting').and(isLacking), hasGone])
    })
    .limit(limit)
    .execute()
}

export function setIndexedPdf(db: Db, { number, lang }: PdfToIndex, pdfId: string | null): Promise<void> {
  const key = { FileNumber: number, Lang: lang }
  return upsert(db, 'FounderFileSearchPdf', key, { PdfId: pdfId, Rules: rulesVersion })
}

export async function forgetIndexedPdf(db: Db, { number, lang }: PdfToIndex): Promise<void> {
  await db
    .deleteFrom('FounderFileSearchPdf')
    .where('FileNumber', '=', number)
    .where('Lang', '=', lang)
    .execute()
}
