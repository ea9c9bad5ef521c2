const maxLength = 500

/** An error's message, fit to store and log. Servers quote addresses and URLs in their answers. */
export function scrubbed(error: unknown): string {
  const message = error instanceof Error ? error.message || error.name : String(error)
  return message
    .slice(0, maxLength * 4)
    .split(/\s+/)
    .map((word) => (/@|%40/.test(word) ? '[address]' : word.replace(/\?.+/, '')))
    .join(' ')
    .replace(/\p{Cc}/gu, '')
    .slice(0, maxLength)
    .toWellFormed()
}
