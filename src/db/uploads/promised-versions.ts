import type { FounderFile, Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { emailedLinkLifetime } from '../../domain/leads/lead.ts'
import { type Instant, plus } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { hasRows } from '../query/results.ts'
import { findVersion } from './uploads.ts'

/** Whether some lead still waits for this PDF version, or holds a live link to it. */
export function isPromised(
  db: Db,
  file: Pick<FounderFile, 'id' | 'linksRevokedRevision'>,
  { lang, version }: { lang: Lang; version: number },
  now: Instant,
): Promise<boolean> {
  const liveSince = plus(now, -emailedLinkLifetime)
  return hasRows(
    db
      .selectFrom('DownloadLead')
      .select('Id')
      .where('FounderFileId', '=', file.id)
      .where('LangDelivered', '=', lang)
      .where('PdfVersionDelivered', '=', version)
      .where((eb) =>
        eb.or([
          eb.and([eb('DeliveredAt', 'is', null), eb('GivenUpAt', 'is', null)]),
          eb.and([
            eb.or([eb('DeliveredAt', '>=', liveSince), eb('CreatedAt', '>=', liveSince)]),
            ...(file.linksRevokedRevision ? [eb('FileRevision', '>', file.linksRevokedRevision)] : []),
          ]),
        ]),
      )
      .orderBy('CreatedAt', 'desc')
      .orderBy('Serial', 'desc'),
  )
}

/** The exact version that a lead was given, while it is kept. */
export function findPromisedPdf(db: Db, lead: Lead): Promise<Upload | null> {
  return findVersion(db, lead.fileId, lead.lang, lead.pdfVersion)
}
