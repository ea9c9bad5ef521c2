import type { Connection } from '../../db/connect.ts'
import { migrate, migrationTable } from '../../db/migrate.ts'
import { beginMove } from '../../db/move/unfinished.ts'
import { tableNames } from '../../db/sqlite/describe.ts'
import { pointUploadsAt } from '../../db/sqlite/upload-urls.ts'
import type { Settings } from '../../services/settings.ts'
import { CommandError, counted } from '../command.ts'
import { fitBesideArticles } from './beside-articles.ts'
import { checkValues, type Wanted } from './check-values.ts'
import { copyBlobs, type LocalBlob, readBlobs, refuseIfTaken, type Storage } from './copy-blobs.ts'
import { copyRows } from './copy-rows.ts'
import { refusal, type Say } from './report.ts'
import { type Source, withSource } from './source.ts'
import { inspectTarget, mappingOf } from './target.ts'

export interface Move {
  /** Those of the installation that is copied. */
  settings: Settings
  target: Connection
  /** Null leaves the blobs where they are. */
  storage: Storage | null
  isDryRun: boolean
  skipsDamaged: boolean
  say: Say
}

async function blobsToCopy({ db }: Source, move: Move): Promise<LocalBlob[]> {
  if (!move.storage) return []
  const { blobs, faults } = await readBlobs(db, move.settings, move.say)
  if (faults.length > 0 && !move.skipsDamaged)
    throw refusal('Some blobs are missing or damaged. Put them back, or add --skip-damaged:', faults)
  for (const fault of faults) move.say(`Left out: ${fault}.`)
  return blobs
}

async function sayPlan(source: Source, wanted: Wanted[], { say }: Move): Promise<void> {
  const width = Math.max(...wanted.map(({ name }) => name.length))
  for (const { name, rows } of wanted.filter((table) => table.rows > 0))
    say(`  ${name.padEnd(width)} ${rows.toLocaleString('en').padStart(10)}`)
  const known = [migrationTable, ...(await tableNames(source.model))]
  for (const name of await tableNames(source.db))
    if (!known.includes(name)) say(`Left out: the table ${name}, which is not one of Founder Files'.`)
}

/** Checks everything first, and then, unless it is a dry run, copies. */
export function moveInstallation(move: Move): Promise<void> {
  const { target, storage, say } = move
  return withSource(move.settings, async (copy) => {
    // A wrong address should not wait for a million rows to be read.
    const mapping = await mappingOf(target)
    await storage?.exists()

    say(`Reading ${move.settings.dataDir}.`)
    const secrets = move.settings
    const source = mapping ? await fitBesideArticles(copy, target, { mapping, secrets, say }) : copy
    if (storage) await pointUploadsAt(source.db, storage.base)
    const wanted = await checkValues(source, say)
    const blobs = await blobsToCopy(source, move)
    const { unfinished, isComplete } = await inspectTarget(source, target, wanted, say)
    if (storage && unfinished?.storage !== storage.base) await refuseIfTaken(storage, blobs, say)

    const rows = counted(
      wanted.reduce((sum, table) => sum + table.rows, 0),
      'row',
    )
    const everything = storage ? `${rows} and ${counted(blobs.length, 'blob')}` : rows
    await sayPlan(source, wanted, move)
    if (unfinished) say('An earlier run broke off. What it copied is checked and kept.')
    if (isComplete) say('The target already holds every row.')
    if (move.isDryRun) return say(`Would move ${everything}. Nothing has changed. Add --yes to do it.`)

    try {
      await migrate(target)
      if (!isComplete) await beginMove(target.db, { source: source.id, storage: storage?.base ?? null })
      if (storage) await copyBlobs(storage, blobs, say)
      if (!isComplete) await copyRows(source, target, wanted, say)
    } catch (error) {
      throw new CommandError(
        `${(error as Error).message}\nThe move is not finished, and the source has not changed. Run the same command again to go on.`,
      )
    }
    say(`Moved ${everything}. Their counts and hashes match, and the source has not changed.`)
  })
}
