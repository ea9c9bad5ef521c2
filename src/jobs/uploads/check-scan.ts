import type { App } from '../../actions/app.ts'
import { findUpload, recordScan } from '../../db/uploads/uploads.ts'
import type { ScanStatus, Upload } from '../../domain/files/file.ts'
import { day, hour, minute, plus, second } from '../../domain/time.ts'
import type { Outcome } from '../outbox/handler.ts'

/** Defender gives up after three hours at most, and says nothing of blobs beyond its monthly cap. */
const patienceMs = 4 * hour
/** For a scan that it has put off and promised, it names no limit. */
const patienceIfDelayedMs = 3 * day

async function scanOutcome(app: App, upload: Upload, waitedMs: number): Promise<ScanStatus | null> {
  const verdict = await app.blobs.scanVerdict(upload.path)
  if (verdict && verdict !== 'pending') return verdict
  if (!app.settings.malwareScanner) return 'not-scanned'
  return waitedMs > (verdict ? patienceIfDelayedMs : patienceMs) ? 'failed' : null
}

export async function checkScan(app: App, { assetId }: { assetId: string }): Promise<Outcome | undefined> {
  const upload = await findUpload(app.db, assetId)
  if (upload?.scan !== 'pending') return
  const now = app.clock.now()
  const waitedMs = Date.parse(now) - Date.parse(upload.uploadedAt)
  const outcome = await scanOutcome(app, upload, waitedMs)
  if (outcome && (await recordScan(app.db, upload, outcome))) return
  return { runAgainAt: plus(now, waitedMs < 2 * minute ? 5 * second : minute) }
}
