import type { ScanVerdict } from './store.ts'

/** Microsoft's documentation and its service capitalise the tag's name differently. */
const resultTag = 'malware scanning scan result'

/** Defender is behind, and says that it will scan the blob later. */
const delayed = /SAM259215/
/** An internal error, a time-out, throttling, or busy storage. A later scan, such as that of a copy, may work. */
const transient = /SAM2592(01|07|13|21)/

/** Only "No threats found" is clean. Any other error, a bare "Not scanned" or a new value counts as failed. */
export function defenderVerdict(tags: Record<string, string>): ScanVerdict | null {
  const results = Object.entries(tags)
    .filter(([name]) => name.toLowerCase() === resultTag)
    .map(([, result]) => result)
  if (results.includes('Malicious')) return 'malicious'
  const faults = results.filter((result) => result !== 'No threats found')
  if (faults.length === 0) return results.length > 0 ? 'clean' : null
  if (faults.some((fault) => !delayed.test(fault) && !transient.test(fault))) return 'failed'
  return faults.some((fault) => delayed.test(fault)) ? 'pending' : null
}
