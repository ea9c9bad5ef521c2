import type { Compilable, Expression } from 'kysely'
import type { FounderFile } from '../../domain/files/file.ts'
import { slugRule } from '../../domain/files/slug.ts'
import { parseId } from '../../domain/id.ts'
import { type ReviewRecord, reviewActions } from '../../domain/review/review.ts'
import type { Db } from '../database.ts'
import { auditRows, toAuditRecord } from '../history/audit.ts'
import { waitForLeads } from '../leads/file-lock.ts'
import { locking } from '../query/lock.ts'
import { prepared, preparedWrite } from '../query/prepared.ts'
import { together } from '../query/together.ts'
import { assetColumns, editionColumns, ownColumns, pointColumns, toFile } from './to-file.ts'

type Key = { Id: string } | { Slug: string }

/** One slug, or ids under any other names. */
type Keys = Record<string, string>

/** Null for what is neither an id nor a slug. */
export function keyOf(ref: string): Key | null {
  const id = parseId(ref)
  if (id) return { Id: id }
  return ref.length <= slugRule.max && slugRule.pattern.test(ref) ? { Slug: ref } : null
}

/** A statement about some files. It needs no other statement's answer, so all of them can be sent together. */
export function ofFiles<Row>(
  build: (db: Db, ids: string[] | Expression<string>) => Compilable<Row>,
): (db: Db, keys: Keys) => Promise<Row[]> {
  return prepared((db, keys: Keys) =>
    build(
      db,
      keys.Slug === undefined
        ? Object.values(keys)
        : db.selectFrom('FounderFile').select('Id').where('Slug', '=', keys.Slug).$asScalar(),
    ),
  )
}

const fileRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFile as file')
    .leftJoin('FounderFileCategoryView as Category', 'Category.Id', 'file.CategoryId')
    .select(ownColumns.map((column) => `file.${column}` as const))
    .select('Category.Slug as Category')
    .where('file.Id', 'in', ids),
)

const revisionRows = ofFiles((db, ids) =>
  db.selectFrom('FounderFile').select('Revision').where('Id', 'in', ids),
)

const editionRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileLang')
    .select(['FounderFileId', ...editionColumns])
    .where('FounderFileId', 'in', ids),
)

const uploadRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileAsset')
    .select(['FounderFileId', ...assetColumns])
    .where('FounderFileId', 'in', ids)
    .where('PurgedAt', 'is', null),
)

const topicRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileTopic')
    .innerJoin('FounderFileTopicView as Topic', 'Topic.Id', 'FounderFileTopic.TopicId')
    .select(['FounderFileId', 'OrderIndex', 'Topic.Slug'])
    .where('FounderFileId', 'in', ids),
)

const pointRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileLearningPoint')
    .select(['FounderFileId', 'OrderIndex', ...pointColumns])
    .where('FounderFileId', 'in', ids),
)

// Publishing leaves nothing of a review open.
const reviewRows = ofFiles((db, ids) => {
  const unpublished = db
    .selectFrom('FounderFile')
    .select('Id')
    .where('Id', 'in', ids)
    .where('Status', '!=', 'published')
  const newest = db
    .selectFrom('FounderFileAuditLog')
    .select((eb) => eb.fn.max('Id').as('Id'))
    .where('FounderFileId', 'in', unpublished)
    .where('Action', 'in', reviewActions)
    .groupBy(['FounderFileId', 'Action'])
  return auditRows(db)
    .select(['log.FounderFileId', 'actor.Role', 'actor.IsActive'])
    .where('log.Id', 'in', newest)
})

/** The newest audit row of each action that bears on a review, newest first. */
export async function reviewRecords(
  db: Db,
  keys: Keys,
): Promise<(ReviewRecord & { FounderFileId: string })[]> {
  const rows = await reviewRows(db, keys)
  return rows
    .sort((a, b) => b.Id - a.Id)
    .map((row) => ({
      ...toAuditRecord(row),
      FounderFileId: row.FounderFileId,
      actor: { role: row.Role, isActive: row.IsActive },
    }))
}

const inOrder = (a: { OrderIndex: number }, b: { OrderIndex: number }): number => a.OrderIndex - b.OrderIndex

/** The files with their rows in the other tables, in one statement. It has no ORDER BY, which would sort them all. */
async function wholeFiles(db: Db, keys: Keys): Promise<FounderFile[]> {
  const [rows, editions, uploads, topics, points, records] = await together(db, (db) => [
    fileRows(db, keys),
    editionRows(db, keys),
    uploadRows(db, keys),
    topicRows(db, keys),
    pointRows(db, keys),
    reviewRecords(db, keys),
  ])

  return rows.map((row) => {
    const own = <Part extends { FounderFileId: string }>(parts: Part[]): Part[] =>
      parts.filter((part) => part.FounderFileId === row.Id)
    return toFile(row, {
      editions: own(editions),
      uploads: own(uploads),
      topics: own(topics).sort(inOrder),
      points: own(points).sort(inOrder),
      reviewRecords: own(records),
    })
  })
}

/** A file by its slug or id. */
export async function findFile(db: Db, ref: string): Promise<FounderFile | null> {
  const key = keyOf(ref)
  const [file = null] = key ? await wholeFiles(db, key) : []
  return file
}

/**
 * A SQL Server that does not read from snapshots can let an edit land in the middle of a statement. This then
 * reads again, so that a visitor never gets unreviewed text under a live status.
 */
export async function findConsistentFile(db: Db, ref: string): Promise<FounderFile | null> {
  const key = keyOf(ref)
  if (!key) return null
  const [[file = null], [after]] = await together(db, (db) => [wholeFiles(db, key), revisionRows(db, key)])
  return after?.Revision === file?.revision ? file : findConsistentFile(db, ref)
}

/** In the order of `ids`. */
export async function findFilesById(db: Db, ids: string[]): Promise<FounderFile[]> {
  const files = ids.length > 0 ? await wholeFiles(db, Object.fromEntries(ids.entries())) : []
  return files.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
}

const touchFile = preparedWrite((db, key: Key & { Revision?: number }) =>
  db
    .updateTable('FounderFile')
    .set((eb) => ({ Revision: eb.ref('Revision') }))
    .where((eb) => eb.and(key))
    .$call(locking),
)

async function lockRow(trx: Db, file: string | FounderFile): Promise<FounderFile | null> {
  if (typeof file !== 'string')
    return (await touchFile(trx, { Id: file.id, Revision: file.revision })) > 0 ? file : lockRow(trx, file.id)
  const key = keyOf(file)
  // Two statements, because one that waits for a lock may see other tables as they were before the wait.
  return key && (await touchFile(trx, key)) > 0 ? findFile(trx, file) : null
}

/**
 * Holds the file's row until the transaction ends, and gives the file as it then stands. Give a slug or an id,
 * or a file that was just read: that one is read again only if its revision has changed.
 */
export async function lockFile(trx: Db, file: string | FounderFile): Promise<FounderFile | null> {
  const locked = await lockRow(trx, file)
  if (locked?.status === 'published') await waitForLeads(trx, locked.id)
  return locked
}
