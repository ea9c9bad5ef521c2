// The browser imports this file too.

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

/** One letter is added, missing or wrong, or two have changed places. */
function isOneSlip(typed: string, meant: string): boolean {
  let at = 0
  while (at < typed.length && typed[at] === meant[at]) at++
  const sameFrom = (inTyped: number, inMeant: number): boolean =>
    typed.slice(at + inTyped) === meant.slice(at + inMeant)
  const isSwap = typed[at] === meant[at + 1] && typed[at + 1] === meant[at]
  return sameFrom(1, 0) || sameFrom(0, 1) || sameFrom(1, 1) || (isSwap && sameFrom(2, 2))
}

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
    : (providers.find((each) => isOneSlip(domain, each) && !isOtherCountry(domain, each)) ?? domain)
  return meant === typed ? null : `${local}@${meant}`
}
