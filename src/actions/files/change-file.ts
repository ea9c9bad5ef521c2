import type { Db } from '../../db/database.ts'
import { violatedConstraint } from '../../db/errors.ts'
import { lockFile, reviewRecords } from '../../db/files/load-file.ts'
import { updateFile } from '../../db/files/store-file.ts'
import { appendAudit } from '../../db/history/audit.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { reviewState } from '../../domain/review/review.ts'
import type { Instant } from '../../domain/time.ts'
import type { Change } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'
import { recordConsequences } from '../workflow/record-consequences.ts'

/** Who is making a change, when, and in which transaction. */
export interface ChangeContext {
  app: App
  trx: Db
  actor: Admin
  now: Instant
}

/** `staff` is every account, for the change's emails, if deciding has read them already. */
export type Decided = Change & { staff?: Admin[] }

/** The shape of every change to a file: lock its row, decide, write, audit and queue, in one transaction. */
export function changeFile(
  app: App,
  actor: Admin,
  file: string | FounderFile,
  decide: (file: FounderFile, context: ChangeContext) => Promise<Decided>,
): Promise<FounderFile> {
  return transactChange(app, actor, async (context) => {
    const before = orNotFound(await lockFile(context.trx, file))
    const change = await decide(before, context)
    if (change.audit.length === 0) return before
    const after = await storeChange(context, before, change)
    await recordConsequences(context, before, { ...change, file: after })
    return after
  })
}

const raceAttempts = 10

/**
 * A file's lock does not cover its slug or the featured slot, which another file may take between the check
 * and the write. The index then refuses, and a second try sees the winner and answers properly.
 */
export async function transactChange<T>(
  app: App,
  actor: Admin,
  work: (context: ChangeContext) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await transact(app.db, (trx) => work({ app, trx, actor, now: app.clock.now() }))
    } catch (error) {
      const kind = violatedConstraint(error)?.kind
      if (attempt === raceAttempts || (kind !== 'unique' && kind !== 'foreign-key')) throw error
    }
  }
}

/** Writes a decided change as the file's next revision, with its audit rows. */
export async function storeChange(
  { app, trx, actor, now }: ChangeContext,
  before: FounderFile,
  change: Change,
): Promise<FounderFile> {
  const after = { ...change.file, revision: before.revision + 1 }
  await updateFile(trx, before, after, (path) => app.blobs.urlOf(path))
  await appendAudit(trx, { file: after, actor, now }, change.audit)
  if (!change.audit.some((entry) => entry.action)) return after
  const records = after.status === 'published' ? [] : await reviewRecords(trx, { Id: after.id })
  return { ...after, ...reviewState(after.status, records) }
}
