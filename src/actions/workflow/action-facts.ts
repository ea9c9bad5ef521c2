import type { Db } from '../../db/database.ts'
import { countPendingDeliveries } from '../../db/files/file-facts.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { ActionFacts } from '../../domain/workflow/states.ts'
import type { App } from '../app.ts'

/** Reads the database once for all of `files`, and returns a function that gives each file's facts. */
export async function actionFactsOfAll(
  app: App,
  actor: Admin,
  files: FounderFile[],
  db: Db = app.db,
): Promise<(file: FounderFile) => ActionFacts> {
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

export async function actionFactsOf(
  app: App,
  actor: Admin,
  file: FounderFile,
  db?: Db,
): Promise<ActionFacts> {
  return (await actionFactsOfAll(app, actor, [file], db))(file)
}
