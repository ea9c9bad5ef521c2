import { requirePermission } from '../../../domain/accounts/admin.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { formatSize } from '../../../i18n/format.ts'
import { mailWording } from '../../../i18n/outbox/mail-folder.ts'
import { contentDisposition } from '../../../services/blobs/disposition.ts'
import { listMailKeys, readAttachment, readMail, type StoredMail } from '../../../services/mail/folder.ts'
import type { AdminContext } from '../../env.ts'
import { pagingOf } from '../../paging.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'

export async function showMailFolder(c: AdminContext): Promise<Response> {
  const { app, admin, lang } = c.var
  requirePermission(admin, 'mail.read')
  const { dataDir, smtpUrl } = app.settings
  const { page, pageSize, offset } = pagingOf(c)
  const keys = (await listMailKeys(dataDir)).reverse()
  const mails = await Promise.all(keys.slice(offset, offset + pageSize).map((key) => readMail(dataDir, key)))
  const items = mails
    .filter((mail) => mail !== null)
    .map(({ key, to, subject, text, sentAt }) => ({ key, to, subject, text, sentAt }))
  const t = mailWording[lang]
  const intro = smtpUrl ? t.smtpSet : t.intro
  const paging = { page, pageSize, total: keys.length, url: '/admin/mail' }
  const body = (): string => adminView(c, 'outbox/mail-folder', { t, items, intro, paging })
  return showPage(c, { title: t.title, section: 'mail', json: { items, total: keys.length }, body })
}

async function mailParam(c: AdminContext): Promise<StoredMail> {
  requirePermission(c.var.admin, 'mail.read')
  return orNotFound(await readMail(c.var.app.settings.dataDir, c.req.param('key') ?? ''))
}

/** Parts a line from the address that ends it, if that address is one of ours. */
function withOwnLink(line: string, origins: string[]): { text: string; link: string | null } {
  const start = line.lastIndexOf(' ') + 1
  const isOurs = origins.some((origin) => line.startsWith(`${origin}/`, start))
  return isOurs ? { text: line.slice(0, start), link: line.slice(start) } : { text: line, link: null }
}

/** Shows the text part: the HTML part's inline styles have no place under the control panel's policy. */
export async function showMail(c: AdminContext): Promise<Response> {
  const mail = await mailParam(c)
  const { publicUrl, adminUrl } = c.var.app.settings
  const lines = mail.text
    .trimEnd()
    .split('\n')
    .map((line) => withOwnLink(line, [publicUrl, adminUrl]))
  const attachments = mail.attachments.map(({ filename, sizeBytes }, index) => ({
    filename,
    size: formatSize(c.var.lang, sizeBytes),
    href: `/admin/mail/${mail.key}/attachments/${index}`,
  }))
  const mailLang = mail.headers?.['Content-Language'] ?? 'en'
  const t = mailWording[c.var.lang]
  const body = (): string => adminView(c, 'outbox/mail', { t, mail, mailLang, lines, attachments })
  return showPage(c, { title: mail.subject, section: 'mail', json: mail, body })
}

export async function showAttachment(c: AdminContext): Promise<Response> {
  const mail = await mailParam(c)
  const index = Number(c.req.param('index'))
  const { filename, contentType } = orNotFound(mail.attachments[index])
  const bytes = orNotFound(await readAttachment(c.var.app.settings.dataDir, mail, index))
  return c.body(new Uint8Array(bytes), 200, {
    'Content-Type': contentType,
    'Content-Disposition': contentDisposition({ fileName: filename, disposition: 'attachment' }),
  })
}
