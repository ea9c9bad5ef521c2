import type { Settings } from '../services/settings.ts'
import { nearMisses } from './near-misses.ts'

/** What is allowed, but is probably not what the operator wanted. */
export function settingWarnings(variables: NodeJS.ProcessEnv, settings: Settings): string[] {
  const { isProduction, databaseUrl, azure } = settings
  const risk = 'in DATA_DIR. Keep that folder on a disk that outlives the container, and back it up.'
  return [
    ...nearMisses(variables),
    isProduction &&
      !databaseUrl &&
      `DATABASE_URL is not set, so production runs on the embedded SQLite database ${risk}`,
    isProduction &&
      !azure &&
      `Azure storage is not set, so production keeps uploads in the blob folder ${risk}`,
  ].filter((warning) => typeof warning === 'string')
}
