import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { pageBlobs } from '../pages/images.ts'

/** `summary` is kept for good, so it holds ids and counts and nothing about a person. */
export async function recordErasure(
  trx: Db,
  command: Tables['FounderFileErasure']['Command'],
  actorId: string,
  now: Instant,
  summary: object,
): Promise<void> {
  await trx
    .insertInto('FounderFileErasure')
    .values({ Command: command, ActorId: actorId, OccurredAt: now, Summary: JSON.stringify(summary) })
    .execute()
}

/** Every place in storage that may still hold one of the file's uploads. */
export async function blobPathsOf(db: Db, fileId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('FounderFileAsset')
    .select(['Path', 'StalePath', 'PurgedAt'])
    .where('FounderFileId', '=', fileId)
    .execute()
  const paths = rows.flatMap((row) => [row.PurgedAt ? null : row.Path, row.StalePath])
  const pages = (await pageBlobs(db, { fileId })).map(({ path }) => path)
  return [...new Set(paths.filter((path) => path !== null)), ...pages]
}

/** The foreign keys take its texts, uploads' rows, history and events with it. */
export async function deleteFile(trx: Db, fileId: string): Promise<void> {
  await trx.deleteFrom('FounderFile').where('Id', '=', fileId).execute()
}
