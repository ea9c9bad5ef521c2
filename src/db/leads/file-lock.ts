import type { Db } from '../database.ts'
import { oneIf } from '../outbox/job-conditions.ts'
import { prepared } from '../query/prepared.ts'
import { heldRow, holding } from '../query/shared-lock.ts'

const sharedRows = prepared((db, { fileId, wordsVersion }: { fileId: string; wordsVersion: string }) => {
  const words = db
    .selectFrom('FounderFileConsentWords')
    .select('ConsentVersion')
    .where('ConsentVersion', '=', wordsVersion)
  return db
    .selectFrom('FounderFile')
    .select((eb) => ['Revision', oneIf(eb.exists(words)).as('hasWords')])
    .where('Id', '=', fileId)
    .$call(holding('Shared'))
})

/**
 * Keeps a published file from changing until the transaction ends, and lets other leads in meanwhile.
 * To save a statement, it also tells whether these consent words are stored.
 */
export async function shareFile(
  trx: Db,
  fileId: string,
  wordsVersion: string,
): Promise<{ revision: number; hasWords: boolean }> {
  const row = heldRow(await sharedRows(trx, { fileId, wordsVersion }))
  return { revision: row.Revision, hasWords: row.hasWords === 1 }
}

const exclusiveRows = prepared((db, { fileId }: { fileId: string }) =>
  db.selectFrom('FounderFile').select('Id').where('Id', '=', fileId).$call(holding('Exclusive')),
)

/** Call it with the file's row locked. Waits for the leads under way, and keeps new ones out until the commit. */
export async function waitForLeads(trx: Db, fileId: string): Promise<void> {
  heldRow(await exclusiveRows(trx, { fileId }))
}
