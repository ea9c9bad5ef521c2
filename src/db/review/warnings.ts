import type { FounderFile } from '../../domain/files/file.ts'
import { type Lang, langs } from '../../domain/lang.ts'
import { samePdfWarnings, staleWarnings, type Warning } from '../../domain/review/warnings.ts'
import { isEnoughToJudge, languageOf } from '../../domain/text/language.ts'
import type { Db } from '../database.ts'
import { findStaleTranslations } from '../files/translations.ts'
import { drawingsOf, pageTexts } from '../pages/pages.ts'
import { together } from '../query/together.ts'

const samplePages = 12

/** Spread over the PDF, so that a foreword or an appendix in another language does not decide. */
function sampleOf(pageCount: number): number[] {
  const length = Math.min(pageCount, samplePages)
  return Array.from({ length }, (_, index) => 1 + Math.floor((index * pageCount) / length))
}

async function textOf(db: Db, pdfId: string, numbers?: number[]): Promise<string> {
  const pages = await pageTexts(db, pdfId, numbers)
  return pages.flatMap(({ text }) => text || []).join(' ')
}

async function samplesOf(db: Db, file: FounderFile): Promise<{ lang: Lang; id: string; text: string }[]> {
  const pdfs = langs.flatMap((lang) => {
    const { pdf } = file.langs[lang]
    return pdf ? [{ lang, id: pdf.id }] : []
  })
  const drawings = await drawingsOf(
    db,
    pdfs.map(({ id }) => id),
  )
  const samples = await together(db, (db) =>
    pdfs.map(async (pdf) => {
      const drawing = drawings[pdf.id]
      const isRead = drawing?.hasText && drawing.state !== 'waiting'
      return { ...pdf, text: isRead ? await textOf(db, pdf.id, sampleOf(drawing.pagesRead)) : '' }
    }),
  )
  return samples.filter(({ text }) => isEnoughToJudge(text))
}

export async function findWarnings(db: Db, file: FounderFile): Promise<Warning[]> {
  const [stale, samples] = await together(db, (db) => [findStaleTranslations(db, file), samplesOf(db, file)])
  const wholeTexts: Partial<Record<Lang, string>> = {}
  for (const { lang, id, text } of samples)
    if (samples.some((other) => other.lang !== lang && other.text === text))
      wholeTexts[lang] = await textOf(db, id)
  const misplaced = samples.flatMap(({ lang, text }): Warning[] => {
    const found = languageOf(text)
    return found && found !== lang ? [{ code: 'WRONG_LANGUAGE', lang, found }] : []
  })
  return [...samePdfWarnings(file, wholeTexts), ...misplaced, ...staleWarnings(file, [...stale.keys()])]
}
