import { panelUrl } from '../../actions/accounts/addresses.ts'
import { approvedTitle } from '../../actions/leads/approved-title.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import { findFile } from '../../db/files/load-file.ts'
import { changeAt } from '../../db/history/audit.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { failedApprovalAt } from '../../db/workflow/failed-approval.ts'
import { displayTitle } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { rightToLeft } from '../../i18n/bidi.ts'
import { fieldLabel } from '../../i18n/files/fields.ts'
import { formatDateTime, formatFileNumber, formatList } from '../../i18n/format.ts'
import { editorialMailWording } from '../../i18n/workflow/email.ts'
import { reasonOf } from '../../i18n/workflow/later-approval.ts'
import { composeMail } from '../../services/mail/compose.ts'
import type { JobArea, JobHandler } from '../outbox/handler.ts'
import { approveWhenDue } from './approve-later.ts'
import { postEvent } from './post-event.ts'

const editorialEmail: JobHandler<'editorial-email'> = async (
  app,
  { about, fileId, recipientId, revision },
  job,
) => {
  const recipient = await findAdmin(app.db, recipientId)
  const file = await findFile(app.db, fileId)
  const change = await (about === 'not-published' ? failedApprovalAt : changeAt)(app.db, fileId, revision)
  const step = change.at(-1)
  if (!recipient?.isActive) return { cancel: 'The account is deactivated.' }
  if (!file || !step) return { cancel: 'The file is gone.' }

  const { lang, timeZone } = recipient
  const t = editorialMailWording[lang]
  const facts = { file: displayTitle(file, lang), actor: step.actorName }
  const changed = change.flatMap(({ field }) => (field ? fieldLabel(lang, field) : []))
  const screen = about === 'submitted' || about === 'taken-offline' ? '/review' : ''
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to: recipient.email,
      lang,
      subject: t[about].subject(facts),
      heading: formatFileNumber(lang, file.fileNumber),
      paragraphs: [t[about].text(facts)],
      quote: reasonOf(lang, step) ?? undefined,
      facts: [
        ...(changed.length > 0 ? [{ label: t.changed, value: formatList(lang, changed) }] : []),
        { label: t.when, value: `${formatDateTime(lang, step.occurredAt, timeZone)} (${timeZone})` },
      ],
      button: {
        label: t[about].button,
        url: panelUrl(app, `/admin/founder-files/${file.id}${screen}`),
      },
    }),
  )
  return undefined
}

/** English is also what a sponsor has when nobody chose, so that email repeats itself in the other two. */
const sponsorArchiveEmail: JobHandler<'sponsor-archive-email'> = async (app, { fileId, sponsorId }, job) => {
  const file = await findFile(app.db, fileId)
  const sponsor = await findSponsor(app.db, sponsorId)
  if (!file || !sponsor) return { cancel: 'The file or its sponsor is gone.' }

  // A file that was never published has no title that a reviewer has seen.
  const named = async (lang: Lang): Promise<string> =>
    file.publishedAt ? approvedTitle(app.db, file, lang) : `#${String(file.fileNumber).padStart(2, '0')}`
  const textIn = async (lang: Lang): Promise<string> =>
    editorialMailWording[lang].sponsorArchive.text(await named(lang))
  const { contactEmail: to, lang } = sponsor
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to,
      lang,
      subject: editorialMailWording[lang].sponsorArchive.subject(await named(lang)),
      heading: formatFileNumber(lang, file.fileNumber),
      paragraphs: [await textIn(lang)],
      notes: lang === 'en' ? [await textIn('fr'), rightToLeft(await textIn('ar'))] : [],
    }),
  )
  return undefined
}

export const editorialJobs: JobArea = {
  handlers: {
    'editorial-email': editorialEmail,
    'sponsor-archive-email': sponsorArchiveEmail,
    'event-webhook': postEvent,
    'approve-later': approveWhenDue,
  },
  recurring: [],
}
