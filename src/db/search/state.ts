import { rulesVersion } from '../../domain/search/sources.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { changesRows } from '../query/results.ts'
import type { FileVersion } from './files.ts'

const state = prepared((db) =>
  db
    .selectFrom('FounderFileSearchState')
    .select(['Stamp', 'Rules'])
    .select((eb) => eb.selectFrom('FounderFile').select(eb.fn.countAll().as('count')).as('Files')),
)

export async function readSearchState(db: Db): Promise<{ stamp: number; rules: number; files: number }> {
  const [row] = await state(db, {})
  return { stamp: Number(row?.Stamp), rules: Number(row?.Rules), files: Number(row?.Files) }
}

/** Call first in every transaction that writes to the index. It is their lock, so stamps commit in order. */
export async function takeStamp(trx: Db): Promise<void> {
  await trx
    .updateTable('FounderFileSearchState')
    .set((eb) => ({ Stamp: eb('Stamp', '+', 1) }))
    .execute()
}

function stamping(trx: Db, number: number) {
  return trx
    .updateTable('FounderFile')
    .set({ SearchStamp: trx.selectFrom('FounderFileSearchState').select('Stamp') })
    .where('FileNumber', '=', number)
}

/** False if the file has been saved again, or another process has indexed it. */
export function stampFile(trx: Db, { number, revision }: FileVersion): Promise<boolean> {
  return changesRows(stamping(trx, number).where('Revision', '=', revision).where('SearchStamp', '=', 0))
}

/** Makes every process read the file's facts again. */
export async function stampAgain(trx: Db, number: number): Promise<void> {
  await stamping(trx, number).where('SearchStamp', '>', 0).execute()
}

export async function adoptNewRules(trx: Db): Promise<void> {
  await trx.updateTable('FounderFileSearchState').set({ Rules: rulesVersion }).execute()
  await trx.updateTable('FounderFile').set({ SearchStamp: 0 }).execute()
}
