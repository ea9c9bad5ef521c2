import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { violatedConstraint } from '../errors.ts'
import { changesRows } from '../query/results.ts'
import { readState } from '../state.ts'

const turnPrefix = 'recurring:'

/** When each piece of recurring work last began, by name. */
export async function lastTurns(db: Db): Promise<Map<string, Instant | null>> {
  const rows = await db
    .selectFrom('FounderFileState')
    .selectAll()
    .where('Name', 'like', `${turnPrefix}%`)
    .execute()
  return new Map(rows.map((row) => [row.Name.slice(turnPrefix.length), row.Value]))
}

/** Of the processes that saw the same `last` turn, exactly one gets true. */
export async function takeTurn(db: Db, name: string, last: Instant | null, now: Instant): Promise<boolean> {
  const Name = turnPrefix + name
  if (last === null) {
    try {
      await db.insertInto('FounderFileState').values({ Name, Value: now }).execute()
      return true
    } catch (error) {
      if ((await lastTurns(db)).has(name)) return false
      throw error
    }
  }
  return changesRows(
    db.updateTable('FounderFileState').set({ Value: now }).where('Name', '=', Name).where('Value', '=', last),
  )
}

/** The receivers whose outage the Super Admins have been told of. */
export async function toldOutages(db: Db): Promise<string[]> {
  return JSON.parse((await readState(db, 'backlog-alert')) ?? '[]')
}

/** Of the processes that saw the same `before`, exactly one gets true. */
export async function replaceToldOutages(db: Db, before: string[], after: string[]): Promise<boolean> {
  const [Name, Value] = ['backlog-alert', JSON.stringify(after)]
  const update = db.updateTable('FounderFileState').set({ Value }).where('Name', '=', Name)
  if (await changesRows(update.where('Value', '=', JSON.stringify(before)))) return true
  if (before.length > 0) return false
  try {
    await db.insertInto('FounderFileState').values({ Name, Value }).execute()
    return true
  } catch (error) {
    if (violatedConstraint(error)?.kind === 'unique') return false
    throw error
  }
}
