import { setTimeout as sleep } from 'node:timers/promises'
import { findFile } from '../../db/files/load-file.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { Refusal } from '../../domain/refusal.ts'
import { sheetProblem } from '../../i18n/sheets/problems.ts'
import type { App } from '../app.ts'
import { createFileFrom } from '../files/create-file.ts'
import { editFile } from '../files/edit-file.ts'
import type { Plan } from './plan-import.ts'
import type { PlannedRow } from './plan-row.ts'
import { proposeRow } from './read-row.ts'

const changedMeanwhile = (): Refusal =>
  new Refusal([sheetProblem(null, 'EDIT_CONFLICT', (t) => t.changedMeanwhile)])

/** Refuses a file that is not as the plan saw it, so that nothing happens that the plan did not say. */
function saveRow(app: App, actor: Admin, { seen, slug, body }: PlannedRow): Promise<FounderFile> {
  if (seen) {
    return editFile(app, actor, seen.id, async (file) => {
      if (file.revision !== seen.revision) throw changedMeanwhile()
      return proposeRow(file, slug, body)
    })
  }
  return createFileFrom(app, actor, async (blank, { trx }) => {
    if (slug !== blank.slug && (await findFile(trx, slug))) throw changedMeanwhile()
    return proposeRow(blank, slug, body)
  })
}

/** Leaves the server and the database to others for as long as the work took. */
async function thenRest<T>(work: () => Promise<T>): Promise<T> {
  const started = performance.now()
  const result = await work()
  await sleep(Math.min(performance.now() - started, 20))
  return result
}

/**
 * Writes a plan that has no problems, and gives the part that was written. Each row is a transaction of its own,
 * because one for all would stop every other save. If someone's change gets in the way, it stops at that row and
 * gives the problem. Importing the sheet again does the rest.
 */
export async function applyImport(
  app: App,
  actor: Admin,
  plan: Plan,
  onRow: () => void = () => {},
): Promise<Plan> {
  const done: Plan = { ...plan, rows: [], additions: [] }
  let current: PlannedRow | undefined
  try {
    for (const addition of plan.additions) {
      await thenRest(addition.store)
      done.additions.push(addition)
    }
    for (const row of plan.rows) {
      current = row
      let file = await thenRest(() => saveRow(app, actor, row))
      done.rows.push(row)
      for (const [slot, upload] of row.uploads) file = await upload.store(file, slot)
      onRow()
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    done.problems = error.problems.map((problem) => ({ row: current?.row ?? null, column: null, problem }))
  }
  app.log.info({ actorId: actor.id, rows: done.rows.length, planned: plan.rows.length }, 'Sheet imported')
  return done
}
