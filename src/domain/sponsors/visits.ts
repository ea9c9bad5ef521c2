export interface Counts {
  views: number
  downloads: number
}

/** What one file got on one UTC day while it showed one sponsor. */
export interface Visits extends Counts {
  sponsorId: string
  fileId: string
  day: string
}

export function sumOf(items: readonly Counts[]): Counts {
  const total = (key: keyof Counts): number => items.reduce((sum, item) => sum + item[key], 0)
  return { views: total('views'), downloads: total('downloads') }
}

// Cubot is a make of phone.
const robotNames =
  /(?<!cu)bot\b|crawl|spider|slurp|preview|externalhit|headless|lighthouse|monitor|curl|wget|python|go-http|https?:/i

/** Only the robots that say what they are, and clients with no name. */
export function isRobot(userAgent: string | undefined): boolean {
  return !userAgent || robotNames.test(userAgent)
}
