import type { ScanStatus, Slot } from '../../domain/files/file.ts'
import type { Instant } from '../../domain/time.ts'

export interface UploadTables {
  FounderFileAsset: {
    Id: string
    FounderFileId: string
    Slot: Slot
    Version: number
    Path: string
    /** A second place that may hold these bytes and has yet to be deleted: either end of a move, or a purge. */
    StalePath: string | null
    ContentType: string
    Sha256: string
    SizeBytes: number
    PageCount: number | null
    Width: number | null
    Height: number | null
    ScanStatus: ScanStatus
    UploadedAt: Instant
    UploadedBy: string
    /** Once set, the row is only a record: `Path` holds nothing of it. */
    PurgedAt: Instant | null
  }
}
