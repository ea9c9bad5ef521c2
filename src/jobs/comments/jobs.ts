import { panelUrl } from '../../actions/accounts/addresses.ts'
import type { App } from '../../actions/app.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import { threadsOf } from '../../db/comments/comments.ts'
import { markTold, untoldComments } from '../../db/comments/notices.ts'
import { findFile } from '../../db/files/load-file.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type Comment, emailDueAt, openThreads, type Place } from '../../domain/comments/comment.ts'
import { displayTitle, type FounderFile } from '../../domain/files/file.ts'
import { isolate } from '../../i18n/bidi.ts'
import { commentWording } from '../../i18n/comments/comments.ts'
import { placeLabel } from '../../i18n/comments/place.ts'
import { formatFileNumber, formatList } from '../../i18n/format.ts'
import { composeMail, type MailContent } from '../../services/mail/compose.ts'
import type { JobArea, JobHandler } from '../outbox/handler.ts'

const mostQuoted = 20

type News = (Comment & { place: Place })[]

function contentOf(app: App, file: FounderFile, { email, lang }: Admin, news: News): Omit<MailContent, 'id'> {
  const t = commentWording[lang]
  const title = displayTitle(file, lang)
  const people = [...new Set(news.map(({ authorName }) => isolate(authorName)))]
  return {
    to: email,
    lang,
    subject: t.mail.subject(news.length, title),
    heading: formatFileNumber(lang, file.fileNumber),
    paragraphs: [t.mail.text(formatList(lang, people), isolate(title))],
    facts: news.slice(0, mostQuoted).map(({ place, authorName, body }) => ({
      label: placeLabel(lang, file, place) + (people.length > 1 ? ` · ${isolate(authorName)}` : ''),
      value: body,
    })),
    button: { label: t.mail.button, url: panelUrl(app, `/admin/founder-files/${file.id}/comments`) },
    notes: news.length > mostQuoted ? [t.more(news.length - mostQuoted)] : [],
  }
}

const commentEmail: JobHandler<'comment-email'> = async (app, { fileId, recipientId }, job) => {
  const { db } = app
  const [file, recipient] = [await findFile(db, fileId), await findAdmin(db, recipientId)]
  const untold = await untoldComments(db, fileId, recipientId)
  const news = openThreads(await threadsOf(db, fileId)).flatMap(({ place, comments }) =>
    comments.filter(({ id }) => untold.includes(id)).map((comment) => ({ ...comment, place })),
  )
  const times = news.map(({ createdAt }) => createdAt).sort()
  const [first, last] = [times[0], times.at(-1)]
  if (!file || file.archivedAt || !recipient?.isActive || !first || !last) {
    await markTold(db, recipientId, untold)
    return {
      cancel: recipient?.isActive ? 'No open comment is left to tell of.' : 'The account is deactivated.',
    }
  }
  const dueAt = emailDueAt(first, last)
  if (dueAt > app.clock.now()) return { runAgainAt: dueAt }
  await app.mailer.send(await composeMail(app, { id: job.id, ...contentOf(app, file, recipient, news) }))
  await markTold(db, recipientId, untold)
  return undefined
}

export const commentJobs: JobArea = { handlers: { 'comment-email': commentEmail }, recurring: [] }
