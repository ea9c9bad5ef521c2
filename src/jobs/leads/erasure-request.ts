import { panelUrl } from '../../actions/accounts/addresses.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import { findLead } from '../../db/leads/leads.ts'
import { can } from '../../domain/accounts/admin.ts'
import { erasureDeadline } from '../../domain/leads/person.ts'
import { formatDate, formatDateTime } from '../../i18n/format.ts'
import { erasureRequestWording } from '../../i18n/leads/erasure-request.ts'
import { composeMail } from '../../services/mail/compose.ts'
import type { JobHandler } from '../outbox/handler.ts'

/** It does not give the address, since no erasure can reach an inbox. */
export const sendErasureRequest: JobHandler<'erasure-request-email'> = async (app, payload, job) => {
  const askedAt = (await findLead(app.db, payload.leadId))?.erasureAskedAt
  if (!askedAt) return { cancel: 'The lead was erased.' }
  const recipient = await findAdmin(app.db, payload.recipientId)
  if (!recipient?.isActive || !can(recipient, 'records.erase'))
    return { cancel: 'The account is no longer that of an active Super Admin.' }

  const { email: to, lang, timeZone } = recipient
  const t = erasureRequestWording[lang]
  const deadline = formatDate(lang, erasureDeadline(askedAt), timeZone)
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to,
      lang,
      subject: t.subject(deadline),
      heading: t.heading,
      paragraphs: [t.asked, t.whatToDo],
      facts: [
        { label: t.askedAt, value: `${formatDateTime(lang, askedAt, timeZone)} (${timeZone})` },
        { label: t.deadline, value: deadline },
      ],
      button: { label: t.button, url: panelUrl(app, `/admin/leads/${payload.leadId}`) },
      notes: [t.noAddress],
    }),
  )
  return undefined
}
