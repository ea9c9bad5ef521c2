import type { FounderFile, Status } from '../files/file.ts'
import { day, type Instant, plus, yearsBefore } from '../time.ts'
import { archiveWindows } from '../workflow/archive-windows.ts'

export const leadRetentionYears = 7

/** Leads captured up to this time have been kept for their full term. */
export function leadRetentionCutoff(now: Instant): Instant {
  return yearsBefore(now, leadRetentionYears)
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
