import type { Db } from '../../db/database.ts'
import { countPendingDeliveries } from '../../db/files/file-facts.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Situation } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'

/** Reads once for all of `files`, and gives the situation of each. */
export async function situationsOf(
  app: App,
  actor: Admin,
  files: FounderFile[],
  db: Db = app.db,
): Promise<(file: FounderFile) => Situation> {
  // Only a file that has been live can have leads.
  const onceLive = files.filter((file) => file.publishedAt).map((file) => file.id)
  const pending = await countPendingDeliveries(db, onceLive)
  return (file) => ({
    actor,
    now: app.clock.now(),
    pendingDeliveries: pending.get(file.id) ?? 0,
    requireSecondReviewer: app.settings.requireSecondReviewer,
  })
}

export async function situationOf(app: App, actor: Admin, file: FounderFile, db?: Db): Promise<Situation> {
  return (await situationsOf(app, actor, [file], db))(file)
}
