import { direction, type Lang } from '../../domain/lang.ts'
import { type Brand, brandIn, mailtoUrl } from '../../domain/site/brand.ts'
import type { SiteSettings } from '../../domain/site/settings.ts'
import { mailLayoutWording } from '../../i18n/email-layout.ts'
import type { Settings } from '../settings.ts'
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
  /** A second thing to do, such as confirming the address, with a sentence that says why. */
  secondButton?: Link & { text: string }
  footerLinks?: Link[]
}

/** The parts of the app that say whose mail it is. */
interface Sender {
  settings: Pick<Settings, 'publicUrl'>
  site: { current(): Promise<SiteSettings> }
}

const standardButton = { accent: '#0b625b', onAccent: '#ffffff' }

export async function composeMail(sender: Sender, content: MailContent): Promise<Mail> {
  const { id, to, lang, headers, attachments } = content
  const subject = content.subject.replace(/\s+/g, ' ').trim()
  const dir = direction(lang)
  const t = mailLayoutWording[lang]
  const site = await sender.site.current()
  const brand = brandIn(site, lang, sender.settings.publicUrl)
  const letterhead = {
    brand,
    shades: site.palette?.light ?? standardButton,
    contactUrl: brand.privacyEmail && mailtoUrl(brand.privacyEmail),
    links: [...brand.footerLinks, { label: t.privacyNotice, url: brand.noticeUrl }],
  }
  const view = { facts: [], notes: [], footerLinks: [], ...content, ...letterhead, subject, dir, t }
  return {
    id,
    to,
    subject,
    text: plainText(content, signature(lang, brand, letterhead.links)),
    html: renderView('email/layout', { ...view, start: dir === 'rtl' ? 'right' : 'left' }),
    headers: { 'Content-Language': lang, 'Auto-Submitted': 'auto-generated', ...headers },
    attachments,
  }
}

function signature(lang: Lang, brand: Brand, links: Link[]): string {
  const t = mailLayoutWording[lang]
  const lines = [
    t.brand,
    brand.name,
    ...brand.addressLines,
    brand.homeUrl,
    ...links.map(({ label, url }) => `${label}${t.colon} ${url}`),
    brand.privacyEmail && `${t.privacyContact} ${brand.privacyEmail}`,
  ]
  return lines.filter(Boolean).join('\n')
}

function plainText(content: MailContent, signedBy: string): string {
  const { lang, heading, paragraphs, quote, facts, button, notes, secondButton, footerLinks } = content
  const t = mailLayoutWording[lang]
  const link = (each: Link | undefined): string | undefined => each && `${each.label}${t.colon}\n${each.url}`
  const blocks = [
    heading,
    ...paragraphs,
    quote?.replace(/^/gm, '> '),
    facts?.map(({ label, value }) => `${label}${t.colon} ${value}`).join('\n'),
    link(button),
    ...(notes ?? []),
    // Scripts take the first link of a lead's email for the download, and the second for withdrawing.
    ...(footerLinks ?? []).map(link),
    secondButton?.text,
    link(secondButton),
    `-- \n${signedBy}`,
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
