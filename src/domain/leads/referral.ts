import type { Body } from '../input.ts'
import { cleanLine } from '../text/text.ts'
import type { Referral } from './lead.ts'
import { type ReferralFields, utmFields } from './referral-fields.ts'

const maxLength = 100

function cleanValue(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  const text = cleanLine(value.slice(0, 10 * maxLength).replace(/[\p{Bidi_Control}\u200b]/gu, ''))
  // Mailing tools can put a reader's address here, and it need not be this visitor's.
  if (/@[^\s@]+\.\p{L}/u.test(text)) return undefined
  const cut = text.slice(0, maxLength).replace(/\p{Surrogate}$/u, '')
  return cut.trimEnd() || undefined
}

const withoutWww = (host: string): string => host.replace(/^www\./, '')

function otherHost(value: unknown, ownHosts: string[]): string | undefined {
  const host = typeof value === 'string' ? value.toLowerCase().replace(/\.$/, '') : ''
  const isHost = host.length <= maxLength && /^[a-z\d-]+(?:\.[a-z\d-]+)+$/.test(host)
  return isHost && !ownHosts.map(withoutWww).includes(withoutWww(host)) ? host : undefined
}

/** Takes the UTM values from the first of `places` that has any, so that two campaigns never mix. A bad value counts as none. */
export function readReferralFields(places: Body[], ownHosts: string[]): ReferralFields {
  const campaigns = places.map((place) =>
    utmFields.map((name) => [name, cleanValue(place[name])]).filter(([, value]) => value),
  )
  const referrer = places.map((place) => otherHost(place.referrer, ownHosts)).find(Boolean)
  return {
    ...Object.fromEntries(campaigns.find((values) => values.length > 0) ?? []),
    ...(referrer && { referrer }),
  }
}

export function referralOf(fields: ReferralFields): Referral {
  return {
    source: fields.utm_source ?? fields.referrer ?? null,
    utmMedium: fields.utm_medium ?? null,
    utmCampaign: fields.utm_campaign ?? null,
  }
}
