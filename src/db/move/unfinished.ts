import type { Db } from '../database.ts'
import { readState } from '../state.ts'
import { transact } from '../transact.ts'

/** What a database holds from the start of a move until all of it has been checked. */
export interface UnfinishedMove {
  /** Tells the installation that is being copied from any other. */
  source: string
  /** The container that its blobs go to. */
  storage: string | null
}

const Name = 'unfinished-move'
const serversTurns = 'recurring:%'

export async function unfinishedMove(db: Db): Promise<UnfinishedMove | null> {
  return JSON.parse((await readState(db, Name)) || 'null')
}

export function beginMove(db: Db, move: UnfinishedMove): Promise<void> {
  return transact(db, async (trx) => {
    await trx.deleteFrom('FounderFileState').where('Name', 'like', serversTurns).execute()
    // If another installation's move has just begun, its row stays and the insert fails.
    if ((await unfinishedMove(trx))?.source === move.source)
      await trx.deleteFrom('FounderFileState').where('Name', '=', Name).execute()
    await trx
      .insertInto('FounderFileState')
      .values({ Name, Value: JSON.stringify(move) })
      .execute()
  })
}

/** Whether a server has run on the database since `beginMove`. Each one notes its recurring work as it starts. */
export async function wasServed(db: Db): Promise<boolean> {
  const turns = db.selectFrom('FounderFileState').select('Name').where('Name', 'like', serversTurns)
  return (await turns.execute()).length > 0
}
