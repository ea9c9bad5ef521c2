import { threadsOf } from '../../db/comments/comments.ts'
import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { Thread } from '../../domain/comments/comment.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { archivedRefusal } from '../../domain/workflow/archive-windows.ts'
import type { App } from '../app.ts'

/** Comments are not edits: a holder's lock does not stop them, and the file's row is locked but never written. */
export async function changeThreads<T>(
  app: App,
  actor: Admin,
  fileId: string,
  work: (trx: Db, file: FounderFile, threads: Thread[]) => Promise<T>,
): Promise<T> {
  requirePermission(actor, 'files.edit')
  return transact(app.db, async (trx) => {
    const file = orNotFound(await lockFile(trx, fileId))
    const refusal = archivedRefusal(file)
    if (refusal) throw refusal
    return work(trx, file, await threadsOf(trx, file.id))
  })
}
