import { randomUUID } from 'node:crypto'
import { honeypotField } from '../../../actions/leads/read-submission.ts'
import { presentWords, signWords } from '../../../actions/leads/shown-words.ts'
import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import { type Body, readInput } from '../../../domain/input.ts'
import type { Lang } from '../../../domain/lang.ts'
import { referralFields } from '../../../domain/leads/referral-fields.ts'
import { suggestAddress } from '../../../domain/leads/spelling.ts'
import type { Problem } from '../../../domain/problems.ts'
import { brandIn } from '../../../domain/site/brand.ts'
import { downloadPath, filePath } from '../../../domain/site/paths.ts'
import { type Sponsor, sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { formatPdfFacts } from '../../../i18n/format.ts'
import { consentWording } from '../../../i18n/leads/consent.ts'
import { countryNames, leadRoleNames } from '../../../i18n/leads/terms.ts'
import { problemMessage } from '../../../i18n/problems/word.ts'
import { layoutWording } from '../../../i18n/site/layout.ts'
import { renderView } from '../../../services/views.ts'
import { icon } from '../../assets.ts'
import { attributes } from '../../attributes.ts'
import type { WebContext } from '../../env.ts'
import { fieldErrors } from '../../refusals.ts'
import type { Panel } from './panel.ts'
import { referralFieldsOf } from './referral.ts'

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')

type Choice = Views['site/leads/form']['choices'][number]
type Label = Views['site/leads/form']['consents'][number]['label']

function filePanel(lang: Lang, file: FounderFile, heading: string, html: string): Panel {
  const back = { href: filePath(lang, file.slug), label: consentWording[lang].back }
  const address = downloadPath(lang, file.slug)
  return { heading, about: displayTitle(file, lang), html, back, address, hasScript: true }
}

function choice(lang: Lang, name: 'role' | 'country', typed: Body, error: string | undefined): Choice {
  const options = name === 'role' ? Object.entries(leadRoleNames[lang]) : countryNames(lang)
  const wanted = textOf(typed[name]).toLowerCase()
  return {
    name,
    label: consentWording[lang][name],
    error,
    attrs: attributes({
      autocomplete: name === 'country' && name,
      'aria-invalid': error && 'true',
      'aria-describedby': error && `consent-${name}-error`,
    }),
    options: [...options].map(([value, text]) => ({ value, text, isChosen: value.toLowerCase() === wanted })),
  }
}

/** The partners' consent, cut round the sponsor's name so that the name can be a link. */
function sponsorLabel(lang: Lang, words: string, sponsor: Sponsor | null): Label {
  if (!sponsor || !/^https?:/i.test(sponsor.websiteUrl)) return { before: words }
  const text = isolate(sponsorName(sponsor, lang))
  const at = words.indexOf(text)
  const link = { text, url: sponsor.websiteUrl, after: words.slice(at + text.length) }
  return { before: words.slice(0, at), link }
}

/** `typed` and `problems` are those of a refused post, and empty for a fresh form. */
export async function consentForm(
  c: WebContext,
  file: FounderFile,
  sponsor: Sponsor | null,
  typed: Body,
  problems: readonly Problem[],
): Promise<Panel> {
  const { app, lang } = c.var
  const t = consentWording[lang]
  const { flag } = readInput()
  const { pdf } = file.langs[lang]
  const sponsorId = sponsor?.id ?? ''
  const site = await app.site.current()
  const brand = brandIn(site, lang)
  const words = presentWords(site, lang, sponsor)
  const referral = referralFieldsOf(c, typed)
  const errors = fieldErrors(lang, problems).map((error) => ({
    ...error,
    isLinked: ['email', 'role', 'country'].includes(error.field ?? ''),
  }))
  const errorOf = Object.fromEntries(errors.map((error) => [error.field, error.message]))
  const html = renderView('site/leads/form', {
    t,
    icon,
    action: downloadPath(lang, file.slug),
    hidden: {
      submissionId: textOf(typed.submissionId) || randomUUID(),
      sponsorId,
      wording: signWords(app, { lang, sponsorId: sponsor?.id ?? null }, words),
      ...referral,
    },
    honeypotField,
    errors,
    errorOf,
    email: textOf(typed.email),
    choices: [choice(lang, 'role', typed, errorOf.role), choice(lang, 'country', typed, errorOf.country)],
    consents: [
      {
        name: 'consentMarketing',
        label: { before: words.marketing },
        isTicked: flag('', typed.consentMarketing),
      },
      {
        name: 'consentPartners',
        label: sponsorLabel(lang, words.partners, sponsor),
        // A tick given to one sponsor is not carried over to another.
        isTicked: flag('', typed.consentPartners) && typed.sponsorId === sponsorId,
      },
    ],
    facts: pdf && formatPdfFacts(lang, pdf),
    controller: brand.name && t.controller(isolate(brand.name)),
    notice: { label: layoutWording[lang].privacyNotice, url: brand.noticeUrl },
  })
  const panel = filePanel(lang, file, t.heading, html)
  const query = new URLSearchParams(referral).toString()
  return query ? { ...panel, address: `${panel.address}?${query}` } : panel
}

export interface Thanks {
  /** Null when the download began at an earlier step. */
  downloadUrl: string | null
  /** Where the email goes, and the token with which that can be corrected. */
  sent: { email: string; token: string | null } | null
  /** A correction that was refused. */
  refused?: { typed: unknown; problem: Problem }
}

export function thanks(lang: Lang, file: FounderFile, { downloadUrl, sent, refused }: Thanks): Panel {
  const t = consentWording[lang]
  const suggestion = sent && !refused ? suggestAddress(sent.email) : null
  const correction = sent?.token && {
    action: `${downloadPath(lang, file.slug)}/correct`,
    token: sent.token,
    suggestion,
    value: refused ? textOf(refused.typed) : (suggestion ?? sent.email),
    error: refused && problemMessage(lang, refused.problem),
  }
  const view = { t, icon, downloadUrl, email: sent?.email, correction: correction || null }
  return filePanel(lang, file, downloadUrl ? t.thanks : t.onItsWay, renderView('site/leads/thanks', view))
}

const keptFields = [
  'email',
  'role',
  'country',
  'consentMarketing',
  'consentPartners',
  'submissionId',
  'sponsorId',
  'wording',
  'token',
  ...referralFields,
]

/** Offers to send the same form again. It reads nothing, because the database may be what is down. */
export function retryForm(lang: Lang, action: string, typed: Body, problem: Problem): Panel {
  const t = consentWording[lang]
  const fields = keptFields
    .filter((name) => name in typed)
    .map((name) => ({ name, value: textOf(typed[name]) }))
  const message = problemMessage(lang, problem)
  return { heading: t.notSent, html: renderView('site/leads/retry', { t, icon, action, fields, message }) }
}
