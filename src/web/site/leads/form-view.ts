import { randomUUID } from 'node:crypto'
import { honeypotField } from '../../../actions/leads/read-submission.ts'
import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import { type Body, readInput } from '../../../domain/input.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { Problem } from '../../../domain/problems.ts'
import { downloadPath, filePath } from '../../../domain/site/paths.ts'
import { type Sponsor, sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { formatPdfFacts } from '../../../i18n/format.ts'
import { consentWording } from '../../../i18n/leads/consent.ts'
import { countryNames, leadRoleNames } from '../../../i18n/leads/terms.ts'
import { problemMessage } from '../../../i18n/problems/word.ts'
import { renderView } from '../../../services/views.ts'
import { icon } from '../../assets.ts'
import { attributes } from '../../attributes.ts'
import { fieldErrors } from '../../refusals.ts'
import type { Panel } from './panel.ts'

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')

type Choice = Views['site/leads/form']['choices'][number]

function filePanel(lang: Lang, file: FounderFile, heading: string, html: string): Panel {
  const back = { href: filePath(lang, file.slug), label: consentWording[lang].back }
  return { heading, about: displayTitle(file, lang), html, back }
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

/** `typed` and `problems` are those of a refused post, and empty for a fresh form. */
export function consentForm(
  lang: Lang,
  file: FounderFile,
  sponsor: Sponsor | null,
  typed: Body,
  problems: readonly Problem[],
): Panel {
  const t = consentWording[lang]
  const { flag } = readInput()
  const { pdf } = file.langs[lang]
  const sponsorId = sponsor?.id ?? ''
  const errors = fieldErrors(lang, problems).map((error) => ({
    ...error,
    isLinked: ['email', 'role', 'country'].includes(error.field ?? ''),
  }))
  const errorOf = Object.fromEntries(errors.map((error) => [error.field, error.message]))
  const html = renderView('site/leads/form', {
    t,
    icon,
    action: downloadPath(lang, file.slug),
    submissionId: textOf(typed.submissionId) || randomUUID(),
    sponsorId,
    honeypotField,
    errors,
    errorOf,
    email: textOf(typed.email),
    choices: [choice(lang, 'role', typed, errorOf.role), choice(lang, 'country', typed, errorOf.country)],
    consents: [
      { name: 'consentMarketing', label: t.marketing, isTicked: flag('', typed.consentMarketing) },
      {
        name: 'consentPartners',
        label: sponsor ? t.partners(isolate(sponsorName(sponsor, lang))) : t.partnersUnnamed,
        // A tick given to one sponsor is not carried over to another.
        isTicked: flag('', typed.consentPartners) && typed.sponsorId === sponsorId,
      },
    ],
    facts: pdf && formatPdfFacts(lang, pdf),
  })
  return filePanel(lang, file, t.heading, html)
}

export function thanks(lang: Lang, file: FounderFile, downloadUrl: string, email: string | null): Panel {
  const t = consentWording[lang]
  return filePanel(lang, file, t.thanks, renderView('site/leads/thanks', { t, icon, downloadUrl, email }))
}

const keptFields = [
  'email',
  'role',
  'country',
  'consentMarketing',
  'consentPartners',
  'submissionId',
  'sponsorId',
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
