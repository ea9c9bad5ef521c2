import type { FounderFile, Status } from '../files/file.ts'
import { day, type Instant, plus } from '../time.ts'
import { archiveWindows } from '../workflow/archive-windows.ts'

export const leadRetentionYears = 7

/** Leads captured up to this time have been kept for their full term. */
export function leadRetentionCutoff(now: Instant): Instant {
  const year = String(Number(now.slice(0, 4)) - leadRetentionYears).padStart(4, '0')
  // `Date` would turn a 29 February that does not exist into 1 March, and end that day's term early.
  return year + now.slice(4).replace('-02-29', '-02-28')
}

export type HardDeleteObstacle =
  | { kind: 'not-archived'; status: Status }
  | { kind: 'too-recent'; allowedFrom: Instant }
  | { kind: 'has-leads'; count: number }

export function hardDeleteObstacle(
  file: Pick<FounderFile, 'status' | 'archivedAt'>,
  leadCount: number,
  now: Instant,
): HardDeleteObstacle | null {
  if (file.status !== 'archived' || !file.archivedAt) return { kind: 'not-archived', status: file.status }
  const allowedFrom = plus(file.archivedAt, archiveWindows.hardDeleteDays * day)
  if (now < allowedFrom) return { kind: 'too-recent', allowedFrom }
  return leadCount > 0 ? { kind: 'has-leads', count: leadCount } : null
}
