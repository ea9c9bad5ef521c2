import { randomBytes } from 'node:crypto'
import { isIP } from 'node:net'
import * as v from 'valibot'
import type { Input } from '../../domain/input.ts'
import type { Lang } from '../../domain/lang.ts'
import { langs } from '../../domain/lang.ts'
import { type Problem, problem } from '../../domain/problems.ts'
import {
  about,
  type Field,
  field,
  fieldReader,
  flag,
  integer,
  type Sent,
  text,
  textSchema,
  word,
} from '../../domain/shape.ts'
import { parseAmount } from '../../domain/sponsors/money.ts'
import type { Contract, Sponsor } from '../../domain/sponsors/sponsor.ts'
import { leadEmailChoices, tiers } from '../../domain/sponsors/sponsor.ts'
import { latinDigits } from '../../domain/text/text.ts'
import { endOfDay, type Instant, parseInstant, startOfDay } from '../../domain/time.ts'
import { sponsorProblems } from '../../i18n/sponsors/fields.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { Settings } from '../../services/settings.ts'
import { isPublicAddress } from '../../services/webhooks/public-address.ts'
import { email, line, oneOf, readLine } from '../read-fields.ts'
import { hiddenSecret } from './webhook-secret.ts'

const maxUrlLength = 500
const feeRange = { min: 0, max: 1_000_000_000_000 }

export const sponsorLengths = { name: 80, description: 300 } as const
const secretRule = { min: 1, max: 200 }
const urlSchema = textSchema({ min: 1, max: maxUrlLength })

export const sponsorBody = {
  name: line(sponsorLengths.name),
  nameAr: line(sponsorLengths.name),
  tier: oneOf(tiers),
  websiteUrl: about(field(urlSchema, readUrl), 'With no scheme, it is `https`.'),
  shortDescription: line(sponsorLengths.description),
  shortDescriptionAr: line(sponsorLengths.description),
  shortDescriptionFr: text({ min: 1, max: sponsorLengths.description }),
  contractStart: about(time(startOfDay), 'A time, or a UTC day from its start.'),
  contractEnd: about(time(endOfDay), 'A time, or a UTC day to its end.'),
  currency: about(word, 'An ISO 4217 code. The default is `USD`.'),
  monthlyFee: about(integer(feeRange), 'Per file and month, in minor units.'),
  fee: about(word, 'In place of `monthlyFee`: the amount as an invoice states it, in your language.'),
  contactEmail: email,
  lang: about(oneOf(langs, 'en'), 'Of its emails and its private page. The default is `en`.'),
  leadEmails: about(
    oneOf(leadEmailChoices, 'each'),
    'With no webhook: an email for each lead (the default), or one a day.',
  ),
  webhookUrl: about(v.nullish(urlSchema), 'A public `https` address that gets its leads.'),
  webhookSecret: about(
    v.nullish(textSchema(secretRule)),
    '`whsec_` and at least 16 bytes in base64. It is read only with a webhook, and one is made if there is none.',
  ),
  renewSecret: about(flag, 'Makes a new signing secret.'),
}
export type SentSponsor = Sent<typeof sponsorBody>

export function sponsorProblem(field: string, code: keyof typeof sponsorProblems.en): Problem {
  return wordedProblem(field, code, sponsorProblems, (t) => t[code])
}

/** "example.com" means https. An address that needs no escaping is kept as it was typed. */
export function readUrl(input: Input, field: string, value: unknown): string {
  const typed = readLine(input, field, value, maxUrlLength).replace(/\p{Cf}/gu, '')
  if (!typed) return ''
  const address = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`
  const url = /^https?:\/\/[^/]/i.test(address) && URL.canParse(address) ? new URL(address) : null
  const stored = /^[\w.~:/?#@!$&()*+,;=%-]+$/.test(address) ? address : (url?.href ?? '')
  const hasHost = url && (/[.:]/.test(url.hostname) || url.hostname === 'localhost')
  if (hasHost && !url.username && !url.password && stored.length <= maxUrlLength) return stored
  input.problems.push(sponsorProblem(field, 'INVALID_URL'))
  return ''
}

/** A quick check, to warn the admin early. The address behind a host name is checked at each delivery. */
function looksPublic(address: string): boolean {
  const { protocol, hostname } = new URL(address)
  const host = hostname.replace(/^\[|\]$/g, '')
  return protocol === 'https:' && (isIP(host) ? isPublicAddress(host) : !/(^|\.)localhost\.?$/.test(host))
}

export function readWebhookUrl(input: Input, value: unknown, { testMode }: Settings): string | null {
  const typed = input.checkedText('webhookUrl', value, { min: 1, max: Number.POSITIVE_INFINITY })
  if (!typed) return null
  const webhookUrl = readUrl(input, 'webhookUrl', typed)
  if (webhookUrl && !testMode && !looksPublic(webhookUrl)) {
    input.problems.push(sponsorProblem('webhookUrl', 'WEBHOOK_NOT_PUBLIC'))
  }
  return webhookUrl
}

/** The plain secret that is to be stored, or null to keep the one that the sponsor has. */
export function readNewSecret(input: Input, body: SentSponsor, hasOne: boolean): string | null {
  const { webhookSecret = hiddenSecret, renewSecret } = body
  const given = input.checkedText('webhookSecret', webhookSecret, secretRule)
  if (!given || input.flag('renewSecret', renewSecret) || (given === hiddenSecret && !hasOne)) {
    return `whsec_${randomBytes(32).toString('base64')}`
  }
  if (given === hiddenSecret) return null
  const encoded = given.replace(/^whsec_/, '')
  const key = Buffer.from(encoded, 'base64')
  if (key.length < 16 || key.toString('base64') !== encoded) {
    input.problems.push(sponsorProblem('webhookSecret', 'INVALID_SECRET'))
  }
  return `whsec_${encoded}`
}

function time(ofDay: (day: string) => Instant): Field<Instant> {
  return field(v.string(), (input, name, value) => {
    const typed = readLine(input, name, value, 40)
    const instant = parseInstant(latinDigits(typed), ofDay)
    if (typed && !instant) input.problems.push(sponsorProblem(name, 'INVALID_DATE'))
    return instant || ''
  })
}

/** A date without a time means the whole UTC day. */
export function readContract(input: Input, values: SentSponsor): Contract {
  const read = fieldReader(input, sponsorBody, values)
  const [contractStart, contractEnd] = [read('contractStart'), read('contractEnd')]
  if (contractEnd && contractEnd < contractStart) {
    input.problems.push(sponsorProblem('contractEnd', 'CONTRACT_ENDS_BEFORE_START'))
  }
  return { contractStart, contractEnd }
}

function checkedCurrency(input: Input, typed?: string | null): string {
  const currency = typed?.toUpperCase() ?? 'USD'
  if (Intl.supportedValuesOf('currency').includes(currency)) return currency
  input.problems.push(sponsorProblem('currency', 'UNKNOWN_CURRENCY'))
  return 'USD'
}

/** The form sends `fee` as an invoice would state it; scripts send `monthlyFee` in minor units. */
export function readFee(
  input: Input,
  values: SentSponsor,
  lang: Lang,
): Pick<Sponsor, 'monthlyFee' | 'currency'> {
  const read = fieldReader(input, sponsorBody, values)
  const currency = checkedCurrency(input, read('currency'))
  const fits = (fee: number): boolean => Number.isInteger(fee) && fee >= feeRange.min && fee <= feeRange.max
  if (values.fee === undefined) {
    const monthlyFee = read('monthlyFee') ?? 0
    if (!fits(monthlyFee)) input.problems.push(problem('monthlyFee', 'OUT_OF_RANGE', feeRange))
    return { monthlyFee, currency }
  }
  const monthlyFee = parseAmount(read('fee') ?? '0', currency, lang) ?? Number.NaN
  if (!fits(monthlyFee)) input.problems.push(sponsorProblem('fee', 'INVALID_AMOUNT'))
  return { monthlyFee, currency }
}
