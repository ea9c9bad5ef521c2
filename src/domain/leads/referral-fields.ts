// The browser imports this file too.

export const utmFields = ['utm_source', 'utm_medium', 'utm_campaign'] as const

/** What links and the form carry about where a visitor came from. `referrer` is a host name. */
export const referralFields = [...utmFields, 'referrer'] as const
export type ReferralFields = Partial<Record<(typeof referralFields)[number], string>>
