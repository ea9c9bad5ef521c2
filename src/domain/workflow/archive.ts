import type { FounderFile } from '../files/file.ts'
import { Refusal } from '../refusal.ts'
import { day, endOfDay, type Instant, plus } from '../time.ts'

export const archiveWindows = { goneDays: 30, restoreDays: 90, hardDeleteDays: 365 } as const

/** Restore counts UTC calendar days, so it stays open to the end of the last one. */
export function restorableUntil(archivedAt: Instant): Instant {
  return endOfDay(plus(archivedAt, archiveWindows.restoreDays * day))
}

export function archivedRefusal({ archivedAt }: Pick<FounderFile, 'archivedAt'>): Refusal | null {
  return archivedAt ? Refusal.of('FILE_ARCHIVED', { restorableUntil: restorableUntil(archivedAt) }) : null
}
