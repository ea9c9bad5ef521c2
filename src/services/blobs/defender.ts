import type { ScanVerdict } from './store.ts'

/** Microsoft's documentation and its service capitalise the tag's name differently. */
const resultTag = 'malware scanning scan result'

/** Only "No threats found" is clean. An error, a time-out, "Not scanned" or any new value counts as failed. */
export function defenderVerdict(tags: Record<string, string>): ScanVerdict | null {
  const results = Object.entries(tags)
    .filter(([name]) => name.toLowerCase() === resultTag)
    .map(([, result]) => result)
  if (results.length === 0) return null
  if (results.includes('Malicious')) return 'malicious'
  return results.every((result) => result === 'No threats found') ? 'clean' : 'failed'
}
