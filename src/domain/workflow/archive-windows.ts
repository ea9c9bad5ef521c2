import type { FounderFile } from '../files/file.ts'
import { Refusal } from '../refusal.ts'
import { day, endOfDay, type Instant, plus } from '../time.ts'

export const archiveWindows = { goneDays: 30, restoreDays: 90, hardDeleteDays: 365 } as const

/** Restore counts UTC calendar days, so it stays open to the end of the last one. */
export function restorableUntil(archivedAt: Instant): Instant {
  return endOfDay(plus(archivedAt, archiveWindows.restoreDays * day))
}

/** The status decides, since a change by SQL may have left the date out. */
export function archivedRefusal(
  file: Pick<FounderFile, 'status' | 'archivedAt' | 'lastUpdatedAt'>,
): Refusal | null {
  if (file.status !== 'archived') return null
  return Refusal.of('FILE_ARCHIVED', {
    restorableUntil: restorableUntil(file.archivedAt ?? file.lastUpdatedAt),
  })
}
