import { direction, type Lang } from '../../domain/lang.ts'
import { mailLayoutWording } from '../../i18n/email-layout.ts'
import { renderView } from '../views.ts'
import type { Mail } from './mailer.ts'

interface Link {
  label: string
  url: string
}

/** All of it is plain text, shown in this order. The layout escapes it. */
export interface MailContent extends Pick<Mail, 'id' | 'to' | 'subject' | 'headers' | 'attachments'> {
  lang: Lang
  heading: string
  paragraphs: string[]
  /** Someone's own words, such as a reviewer's comment. */
  quote?: string
  facts?: { label: string; value: string }[]
  button?: Link
  /** Small print under the button. */
  notes?: string[]
  footerLink?: Link
}

export function composeMail(content: MailContent): Mail {
  const { id, to, lang, headers, attachments } = content
  const subject = content.subject.replace(/\s+/g, ' ').trim()
  const dir = direction(lang)
  const view = { facts: [], notes: [], ...content, subject, dir, t: mailLayoutWording[lang] }
  return {
    id,
    to,
    subject,
    text: plainText(content),
    html: renderView('email/layout', { ...view, start: dir === 'rtl' ? 'right' : 'left' }),
    headers: { 'Content-Language': lang, 'Auto-Submitted': 'auto-generated', ...headers },
    attachments,
  }
}

function plainText(content: MailContent): string {
  const { lang, heading, paragraphs, quote, facts, button, notes, footerLink } = content
  const t = mailLayoutWording[lang]
  const link = (each: Link | undefined): string | undefined => each && `${each.label}${t.colon}\n${each.url}`
  const blocks = [
    heading,
    ...paragraphs,
    quote?.replace(/^/gm, '> '),
    facts?.map(({ label, value }) => `${label}${t.colon} ${value}`).join('\n'),
    link(button),
    ...(notes ?? []),
    link(footerLink),
    `-- \n${t.brand}`,
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
