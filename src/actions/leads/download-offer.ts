import type { Db } from '../../db/database.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { type FounderFile, isServable, type Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { contractState, type Sponsor } from '../../domain/sponsors/sponsor.ts'
import { hour, type Instant, plus } from '../../domain/time.ts'
import type { App } from '../app.ts'

/** The PDF that a visitor of `lang` can have now. */
export function offeredPdf(file: FounderFile, lang: Lang): Upload | null {
  const { pdf } = file.langs[lang]
  return file.status === 'published' && file.isDownloadable && pdf && isServable(pdf) ? pdf : null
}

export async function activeSponsor(db: Db, file: FounderFile, now: Instant): Promise<Sponsor | null> {
  const sponsor = await findSponsor(db, file.sponsorId)
  return sponsor && contractState(sponsor, now) === 'active' ? sponsor : null
}

/** Without the characters that Windows forbids, or that could make the extension read as another. */
export function pdfFileName(title: string): string {
  const stem = title
    .replace(/[\p{Cc}\p{Bidi_Control}<>"|?*]/gu, '')
    .replace(/\s*[:/\\]\s*/g, ' - ')
    .replace(/\s+/g, ' ')
    .replace(/^[ .-]+|[ .-]+$/g, '')
  return `${stem || 'founder-file'}.pdf`
}

export function signedPdfUrl(app: App, pdf: Upload, title: string): Promise<string> {
  return app.blobs.signedUrl(pdf.path, {
    expiresAt: plus(app.clock.now(), hour),
    contentType: 'application/pdf',
    fileName: pdfFileName(title),
    disposition: 'attachment',
  })
}
