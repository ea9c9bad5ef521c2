import { panelUrl } from '../../actions/accounts/addresses.ts'
import { findWaysIn, linkFor } from '../../actions/accounts/ways-in.ts'
import type { App } from '../../actions/app.ts'
import { deleteExpiredAccountLinks, insertAccountLink } from '../../db/accounts/account-links.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import { deleteExpiredSessions } from '../../db/accounts/sessions.ts'
import { deleteEndedLimits } from '../../db/accounts/sign-in-limits.ts'
import { linkLifetimes } from '../../domain/accounts/account-links.ts'
import type { Job, JobPayloads } from '../../domain/outbox/jobs.ts'
import { hour, plus } from '../../domain/time.ts'
import { changeMail } from '../../i18n/accounts/change-email.ts'
import { accountMail } from '../../i18n/accounts/email.ts'
import { roleNames } from '../../i18n/admin/common.ts'
import { formatDateTime } from '../../i18n/format.ts'
import { composeMail } from '../../services/mail/compose.ts'
import { realTime } from '../../services/real-time.ts'
import { newToken, tokenHash } from '../../services/secrets/tokens.ts'
import type { JobArea, Outcome } from '../outbox/handler.ts'

// The token is made here, so that no job row holds one and its life starts when the email leaves.
async function sendLink(
  app: App,
  { adminId, about }: JobPayloads['account-email'],
  job: { id: string },
): Promise<Outcome | undefined> {
  const admin = await findAdmin(app.db, adminId)
  if (!admin?.isActive) return { cancel: 'The account is deactivated.' }
  if (about !== linkFor(await findWaysIn(app, app.db, adminId))) {
    return { cancel: about === 'invitation' ? 'The invitation has been accepted.' : 'Passwords are off.' }
  }
  const token = newToken()
  await insertAccountLink(app.db, adminId, tokenHash(token), plus(app.clock.now(), linkLifetimes[about]))
  const { lang } = admin
  const t = accountMail[lang][about]
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to: admin.email,
      lang,
      subject: t.subject,
      heading: t.subject,
      paragraphs: [accountMail[lang].greeting(admin.name), t.text(roleNames[lang][admin.role])],
      button: {
        label: about === 'invitation' && app.settings.oidc ? accountMail[lang].accept : t.button,
        url: panelUrl(app, `/admin/password?lang=${lang}&token=${token}`),
      },
      notes: [t.note],
    }),
  )
}

async function sendNotice(
  app: App,
  { adminId, change }: JobPayloads['account-notice'],
  job: Job,
): Promise<Outcome | undefined> {
  const admin = await findAdmin(app.db, adminId)
  if (!admin) return { cancel: 'The account is gone.' }
  const { lang, timeZone } = admin
  const t = changeMail[lang]
  const { subject, text } = t.changes[change]
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to: admin.email,
      lang,
      subject,
      heading: subject,
      paragraphs: [accountMail[lang].greeting(admin.name), text, t.note],
      facts: [{ label: t.when, value: `${formatDateTime(lang, job.createdAt, timeZone)} (${timeZone})` }],
      button: { label: t.button, url: panelUrl(app, '/admin/profile') },
    }),
  )
}

async function sweep(app: App): Promise<void> {
  await deleteExpiredSessions(app.db, realTime())
  await deleteEndedLimits(app.db, realTime())
  await deleteExpiredAccountLinks(app.db, app.clock.now())
}

export const accountJobs: JobArea = {
  handlers: { 'account-email': sendLink, 'account-notice': sendNotice },
  recurring: [{ name: 'sweep-sessions', everyMs: hour, run: sweep }],
}
