import type { FounderFile } from '../files/file.ts'
import { day, type Instant, plus } from '../time.ts'
import { archiveWindows } from '../workflow/archive-windows.ts'

export type Visible = Pick<FounderFile, 'status' | 'publishedAt' | 'archivedAt'>

/** When an archived file's address turns from 410 to 404. */
export function goneUntil(archivedAt: Instant): Instant {
  return plus(archivedAt, archiveWindows.goneDays * day)
}

/** The status with which every public address of a file answers. */
export function publicStatus(file: Visible | null, now: Instant): 200 | 404 | 410 {
  if (file?.status === 'published') return 200
  if (file?.archivedAt) return now < goneUntil(file.archivedAt) ? 410 : 404
  return file?.publishedAt ? 410 : 404
}
