// The browser imports this file too.
import { isWithin } from '../text/slips.ts'

// Short names such as free.fr or live.com are left out: too many companies are one letter away from them.
const providers = [
  'gmail.com',
  'googlemail.com',
  'hotmail.com',
  'hotmail.fr',
  'hotmail.co.uk',
  'outlook.com',
  'outlook.fr',
  'outlook.sa',
  'yahoo.com',
  'yahoo.fr',
  'yahoo.co.uk',
  'icloud.com',
  'protonmail.com',
  'orange.fr',
  'wanadoo.fr',
  'laposte.net',
]

/** Real domains that are one letter away from a provider. */
const neighbours = ['mail.com', 'email.com', 'ymail.com', 'cloud.com']

/** hotmail.fi is not a slip for hotmail.fr. But `.co`, `.cm` and `.om` after a provider's name are one for `.com`. */
function isOtherCountry(typed: string, meant: string): boolean {
  const country = /\.(?!co$|[co]m$)[a-z]{2}$/.exec(typed)?.[0]
  return !!country && !meant.endsWith(country)
}

/** The address that was probably meant, or null. It is only ever offered. */
export function suggestAddress(address: string): string | null {
  const [, local, typed] = /^([^@]+)@([^@]+)$/.exec(address.trim().toLowerCase()) ?? []
  if (!typed || neighbours.includes(typed)) return null
  const domain = typed
    .replace(/[.,](?:con|cmo|ocm|vom|xom|cim|cpm|comm|coom|com)$/, '.com')
    // Gmail has no addresses by country.
    .replace(/^gmail\.[a-z]{2}$/, 'gmail.com')
  const meant = providers.includes(domain)
    ? domain
    : (providers.find((each) => isWithin(1, domain, each) && !isOtherCountry(domain, each)) ?? domain)
  return meant === typed ? null : `${local}@${meant}`
}
