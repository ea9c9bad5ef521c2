import type { Lang } from '../../domain/lang.ts'
import type { ConsentWords } from '../../domain/leads/lead.ts'
import { brandIn } from '../../domain/site/brand.ts'
import type { SiteSettings } from '../../domain/site/settings.ts'
import { type Sponsor, sponsorName } from '../../domain/sponsors/sponsor.ts'
import { isolate } from '../../i18n/bidi.ts'
import { consentVersion, consentWording } from '../../i18n/leads/consent.ts'
import { sha256 } from '../../services/hashing.ts'
import { isSigned, sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'

/** The two consents as the form shows them today. */
export function presentWords(site: SiteSettings, lang: Lang, sponsor: Sponsor | null): ConsentWords {
  const t = consentWording[lang]
  const { name } = brandIn(site, lang)
  const marketing = name ? t.marketing(isolate(name)) : t.marketingUnnamed
  const partners = sponsor ? t.partners(isolate(sponsorName(sponsor, lang))) : t.partnersUnnamed
  const version = `${consentVersion}-${sha256(`${marketing}\n${partners}`).slice(0, 16)}`
  return { version, marketing, partners }
}

interface Form {
  lang: Lang
  sponsorId: string | null
}

const purposeOf = ({ lang, sponsorId }: Form): string => `consent-words ${lang} ${sponsorId}`

/** The form carries its own words, because a name can change while it is open. */
export function signWords(app: App, form: Form, words: ConsentWords): string {
  const text = Buffer.from(JSON.stringify(words)).toString('base64url')
  return `${text}.${sign(app.settings.secret, purposeOf(form), text)}`
}

export function wordsOfSigned(app: App, form: Form, signed: string): ConsentWords | null {
  const [text = '', signature = ''] = signed.split('.')
  if (!isSigned(app.settings, purposeOf(form), text, signature)) return null
  return JSON.parse(Buffer.from(text, 'base64url').toString())
}
