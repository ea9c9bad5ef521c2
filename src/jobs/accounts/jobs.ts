import type { App } from '../../actions/app.ts'
import { deleteExpiredAccountLinks, insertAccountLink } from '../../db/accounts/account-links.ts'
import { findAdmin, findPasswordHash } from '../../db/accounts/admins.ts'
import { deleteExpiredSessions } from '../../db/accounts/sessions.ts'
import { linkLifetimes } from '../../domain/accounts/account-links.ts'
import type { JobPayloads } from '../../domain/outbox/jobs.ts'
import { hour, plus } from '../../domain/time.ts'
import { accountMail } from '../../i18n/accounts/email.ts'
import { roleNames } from '../../i18n/admin/common.ts'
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
  if (about === 'invitation' && (await findPasswordHash(app.db, adminId))) {
    return { cancel: 'The invitation has been accepted.' }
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
        label: t.button,
        url: `${app.settings.adminUrl}/admin/password?lang=${lang}&token=${token}`,
      },
      notes: [t.note],
    }),
  )
}

async function sweep(app: App): Promise<void> {
  await deleteExpiredSessions(app.db, realTime())
  await deleteExpiredAccountLinks(app.db, app.clock.now())
}

export const accountJobs: JobArea = {
  handlers: { 'account-email': sendLink },
  recurring: [{ name: 'sweep-sessions', everyMs: hour, run: sweep }],
}
