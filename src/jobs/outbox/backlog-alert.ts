import { panelUrl } from '../../actions/accounts/addresses.ts'
import type { App } from '../../actions/app.ts'
import { queueJobs } from '../../actions/outbox/queue-jobs.ts'
import { readBacklog } from '../../actions/outbox/read-backlog.ts'
import { findAdmin, listAdmins } from '../../db/accounts/admins.ts'
import { replaceToldOutages, toldOutages } from '../../db/outbox/job-state.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { isFresh, isOutage, isTroubled, overdueBacklog, receiverOf } from '../../domain/outbox/backlog.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import { minute, plus } from '../../domain/time.ts'
import { formatDateTime } from '../../i18n/format.ts'
import { backlogLine, backlogWording } from '../../i18n/outbox/backlog.ts'
import { composeMail } from '../../services/mail/compose.ts'
import type { JobArea, JobHandler } from './handler.ts'

const getsAlerts = (admin: Admin): boolean => admin.isActive && admin.role === 'super-admin'

function alertJob({ id: recipientId }: Admin): NewJob {
  return {
    kind: 'backlog-alert',
    payload: { recipientId },
    lane: 'alerts',
    dedupeKey: `backlog-alert:${recipientId}`,
  }
}

/** Each receiver is remembered by itself, so that one that stays down hides no later outage of another. */
async function watchBacklog(app: App): Promise<void> {
  const now = app.clock.now()
  const told = await toldOutages(app.db)
  const troubled = (await readBacklog(app)).filter(isTroubled)
  const isNews = troubled.some((lane) => isOutage(lane, now) && !told.includes(receiverOf(lane)))
  const receivers = [...new Set(troubled.map(receiverOf))]
  // An email covers all that fail at that moment, since one fault of the network stops them all.
  const next = isNews ? receivers : told.filter((name) => receivers.includes(name))
  if (!isNews && next.length === told.length) return
  await transact(app.db, async (trx) => {
    if (!(await replaceToldOutages(trx, told, next)) || !isNews) return
    await queueJobs(app, trx, ...(await listAdmins(trx)).filter(getsAlerts).map(alertJob))
  })
}

const sendAlert: JobHandler<'backlog-alert'> = async (app, { recipientId }, job) => {
  const admin = await findAdmin(app.db, recipientId)
  if (!admin || !getsAlerts(admin)) return { cancel: 'The account is not an active Super Admin.' }
  const now = app.clock.now()
  // If this email has failed too, mail is down for everyone, and it can arrive only once that is over.
  const lanes = (await readBacklog(app)).filter((lane) => job.attempts === 0 || receiverOf(lane) !== 'mail')
  const backlog = overdueBacklog(lanes, now)
  if (!backlog || !lanes.some(isTroubled)) return { cancel: 'No outage is left that an email could report.' }
  if (!lanes.some((lane) => isOutage(lane, now) && isFresh(lane, now)))
    return { runAgainAt: plus(now, minute) }

  const { lang, timeZone } = admin
  const t = backlogWording[lang]
  await app.mailer.send(
    await composeMail(app, {
      id: job.id,
      to: admin.email,
      lang,
      subject: t.subject,
      heading: t.title(backlog.count),
      paragraphs: [
        ...backlog.kinds.map((each) => backlogLine(lang, each)),
        t.since(`${formatDateTime(lang, backlog.since, timeZone)} (${timeZone})`),
        t.kept,
      ],
      button: { label: t.open, url: panelUrl(app, '/admin/deliveries') },
      notes: [t.once],
    }),
  )
  return undefined
}

export const backlogJobs: JobArea = {
  handlers: { 'backlog-alert': sendAlert },
  recurring: [{ name: 'watch-backlog', everyMs: minute, watchesJobs: true, run: watchBacklog }],
}
