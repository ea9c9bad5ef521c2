import { buffer } from 'node:stream/consumers'
import type { App } from '../../actions/app.ts'
import { pdfFileName } from '../../actions/leads/download-offer.ts'
import { leadLink } from '../../actions/leads/lead-links.ts'
import { leadToEmail } from '../../db/leads/sending.ts'
import { isServable, type Upload } from '../../domain/files/file.ts'
import { isPromiseKept, linkExpiry, maxAttachmentBytes } from '../../domain/leads/lead.ts'
import { givesConsent } from '../../domain/leads/person.ts'
import { formatDate } from '../../i18n/format.ts'
import { leadEmailWording } from '../../i18n/leads/email.ts'
import { PermanentFailure, Unavailable } from '../../services/failures.ts'
import { composeMail } from '../../services/mail/compose.ts'
import type { Mail } from '../../services/mail/mailer.ts'
import type { JobHandler } from '../outbox/handler.ts'
import { recordDelivered } from './record-sent.ts'

export const sendLeadEmail: JobHandler<'lead-email'> = async (app, { leadId }, job) => {
  const found = await leadToEmail(app.db, leadId)
  if (!found) return { cancel: 'The lead was erased.' }
  const { lead, file, title, pdf } = found
  if (lead.deliveredAt) return
  if (lead.givenUpAt) return { cancel: 'The address was corrected, or the email given up.' }
  // Downloads went off after the runner took the job. It passes over the job until they are back on.
  if (!file.isDownloadable) return { runAgainAt: app.clock.now() }
  if (!pdf || !isServable(pdf) || !isPromiseKept(lead, file))
    throw new PermanentFailure(`Version ${lead.pdfVersion} of the PDF can no longer be served.`)

  const t = leadEmailWording[lead.lang]
  const isAttached = pdf.sizeBytes <= maxAttachmentBytes
  if (!isAttached && !(await app.blobs.exists(pdf.path))) throw missing(pdf)
  const withdrawUrl = leadLink(app, 'withdraw', lead, file.slug)
  const expiry = linkExpiry({ ...lead, deliveredAt: app.clock.now() })
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to: lead.email,
      lang: lead.lang,
      subject: t.subject(title),
      heading: title,
      paragraphs: [isAttached ? t.attached : t.linked],
      button: { label: t.download, url: leadLink(app, 'emailed', lead, file.slug) },
      notes: [t.goodUntil(formatDate(lead.lang, expiry)), t.why],
      secondButton: {
        text: app.settings.requireConfirmation && givesConsent(lead) ? t.confirmRequired : t.confirmOptional,
        label: t.confirm,
        url: leadLink(app, 'confirm', lead, file.slug),
      },
      footerLinks: [
        { label: t.withdraw, url: withdrawUrl },
        { label: t.ownPage, url: leadLink(app, 'my-data', lead, file.slug) },
      ],
      headers: {
        'List-Unsubscribe': `<${withdrawUrl}>`,
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      },
      attachments: isAttached ? await attachments(app, pdf, title) : [],
    }),
  )
  return recordDelivered(app, lead.id)
}

function missing(pdf: Pick<Upload, 'path'>): Unavailable {
  return new Unavailable(`Storage has no ${pdf.path}.`)
}

async function attachments(app: App, pdf: Pick<Upload, 'path'>, title: string): Promise<Mail['attachments']> {
  const bytes = await app.blobs.read(pdf.path)
  if (!bytes) throw missing(pdf)
  return [{ filename: pdfFileName(title), content: await buffer(bytes), contentType: 'application/pdf' }]
}
