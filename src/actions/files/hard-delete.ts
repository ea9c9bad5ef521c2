import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { blobPathsOf, deleteFile, recordErasure } from '../../db/leads/erasures.ts'
import { countLeads } from '../../db/leads/lead-removal.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { type HardDeleteObstacle, hardDeleteObstacle } from '../../domain/leads/erasure.ts'
import { deleteBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { orNotFound } from '../../domain/refusal.ts'
import type { Instant } from '../../domain/time.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { closeAllMonths } from '../sponsors/close-months.ts'
import { deleteUnusedBlobs } from '../uploads/clean-up.ts'

export interface HardDeletePlan {
  obstacle: HardDeleteObstacle | null
  paths: string[]
}

export async function planHardDelete(db: Db, file: FounderFile, now: Instant): Promise<HardDeletePlan> {
  return {
    obstacle: hardDeleteObstacle(file, await countLeads(db, { fileId: file.id }), now),
    paths: await blobPathsOf(db, file.id),
  }
}

/** Does nothing if the plan has an obstacle. `hasBlobsLeft` means that storage failed, and a job will finish. */
export async function hardDelete(
  app: App,
  actor: Admin,
  fileId: string,
): Promise<HardDeletePlan & { hasBlobsLeft: boolean }> {
  requirePermission(actor, 'records.erase')
  await closeAllMonths(app)
  const now = app.clock.now()
  const plan = await transact(app.db, async (trx) => {
    const file = orNotFound(await lockFile(trx, fileId))
    const { obstacle, paths } = await planHardDelete(trx, file, now)
    if (obstacle) return { obstacle, paths: [] }
    await deleteFile(trx, fileId)
    await queueJobs(app, trx, deleteBlobsJob(paths))
    const { fileNumber, slug } = file
    await recordErasure(trx, 'hard-delete', actor.id, now, { fileId, fileNumber, slug, blobs: paths.length })
    return { obstacle, paths }
  })
  const [deletion] = await Promise.allSettled([deleteUnusedBlobs(app, plan.paths)])
  return { ...plan, hasBlobsLeft: deletion.status === 'rejected' }
}
