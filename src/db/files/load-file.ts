import type { Compilable } from 'kysely'
import type { FounderFile } from '../../domain/files/file.ts'
import { slugRule } from '../../domain/files/slug.ts'
import { parseId } from '../../domain/id.ts'
import { type ReviewRecord, reviewActions } from '../../domain/review/review.ts'
import type { Db } from '../database.ts'
import { auditRows, toAuditRecord } from '../history/audit.ts'
import { locking } from '../query/lock.ts'
import { prepared, preparedWrite } from '../query/prepared.ts'
import { editionColumns, pointColumns, toFile } from './to-file.ts'

type Key = { Id: string } | { Slug: string }
type FileRow = Parameters<typeof toFile>[0]

/** Null for what is neither an id nor a slug. */
function keyOf(ref: string): Key | null {
  const id = parseId(ref)
  if (id) return { Id: id }
  return ref.length <= slugRule.max && slugRule.pattern.test(ref) ? { Slug: ref } : null
}

function files(db: Db) {
  return db
    .selectFrom('FounderFile as file')
    .leftJoin('FounderFileCategoryView as Category', 'Category.Id', 'file.CategoryId')
    .selectAll('file')
    .select('Category.Slug as Category')
}

const fileRows = prepared((db, key: Key) =>
  files(db).where((eb) => ('Id' in key ? eb('file.Id', '=', key.Id) : eb('file.Slug', '=', key.Slug))),
)

/** A statement about some files, prepared once for each number of them. */
function ofFiles<Row>(
  build: (db: Db, ids: string[]) => Compilable<Row>,
): (db: Db, ids: string[]) => Promise<Row[]> {
  const run = prepared((db, ids: Record<string, string>) => build(db, Object.values(ids)))
  return (db, ids) => run(db, Object.fromEntries(ids.entries()))
}

const editionRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileLang')
    .select(['FounderFileId', ...editionColumns])
    .where('FounderFileId', 'in', ids),
)

const uploadRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileAsset')
    .selectAll()
    .where('FounderFileId', 'in', ids)
    .where('PurgedAt', 'is', null),
)

const topicRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileTopic')
    .innerJoin('FounderFileTopicView as Topic', 'Topic.Id', 'FounderFileTopic.TopicId')
    .select(['FounderFileId', 'Topic.Slug'])
    .where('FounderFileId', 'in', ids)
    .orderBy('OrderIndex'),
)

const pointRows = ofFiles((db, ids) =>
  db
    .selectFrom('FounderFileLearningPoint')
    .select(['FounderFileId', ...pointColumns])
    .where('FounderFileId', 'in', ids)
    .orderBy('OrderIndex'),
)

const reviewRows = ofFiles((db, ids) => {
  const newest = db
    .selectFrom('FounderFileAuditLog')
    .select((eb) => eb.fn.max('Id').as('Id'))
    .where('FounderFileId', 'in', ids)
    .where('Action', 'in', reviewActions)
    .groupBy(['FounderFileId', 'Action'])
  return auditRows(db)
    .select(['actor.Role', 'actor.IsActive'])
    .where('log.Id', 'in', newest)
    .orderBy('log.Id', 'desc')
})

/** The newest audit row of each action that bears on a review, newest first. */
export async function reviewRecords(
  db: Db,
  ids: string[],
): Promise<(ReviewRecord & { FounderFileId: string })[]> {
  return (await reviewRows(db, ids)).map((row) => ({
    ...toAuditRecord(row),
    FounderFileId: row.FounderFileId,
    actor: { role: row.Role, isActive: row.IsActive },
  }))
}

/** Adds each file's rows in the other tables, with the same number of statements however many files there are. */
async function wholeFiles(db: Db, rows: FileRow[], mayHaveReview: boolean): Promise<FounderFile[]> {
  if (rows.length === 0) return []
  const ids = rows.map((row) => row.Id)
  const editions = await editionRows(db, ids)
  const hasUploads =
    rows.some((row) => row.CoverVersion || row.OgVersion) || editions.some((row) => row.PdfVersion)
  const uploads = hasUploads ? await uploadRows(db, ids) : []
  const topics = await topicRows(db, ids)
  const points = await pointRows(db, ids)
  const records = mayHaveReview ? await reviewRecords(db, ids) : []

  return rows.map((row) => {
    const own = <Part extends { FounderFileId: string }>(parts: Part[]): Part[] =>
      parts.filter((part) => part.FounderFileId === row.Id)
    return toFile(row, {
      editions: own(editions),
      uploads: own(uploads),
      topics: own(topics),
      points: own(points),
      reviewRecords: own(records),
    })
  })
}

/** A file by its slug or id. Its revision is read first, so outside a transaction the rest may be newer. */
export async function findFile(db: Db, ref: string): Promise<FounderFile | null> {
  const key = keyOf(ref)
  const rows = key ? await fileRows(db, key) : []
  // A file that never left draft has had no review, and publishing leaves nothing of one open.
  const mayHaveReview = rows.some((row) => row.SlugState === 'locked' && row.Status !== 'published')
  const [file = null] = await wholeFiles(db, rows, mayHaveReview)
  return file
}

/** Reads again if an edit landed meanwhile, so that a visitor never gets unreviewed text under a live status. */
export async function findConsistentFile(db: Db, ref: string): Promise<FounderFile | null> {
  const file = await findFile(db, ref)
  const [after] = file ? await fileRows(db, { Id: file.id }) : []
  return after?.Revision === file?.revision ? file : findConsistentFile(db, ref)
}

/** In the order of `ids`. */
export async function findFilesById(db: Db, ids: string[]): Promise<FounderFile[]> {
  const rows = ids.length > 0 ? await files(db).where('file.Id', 'in', ids).execute() : []
  rows.sort((a, b) => ids.indexOf(a.Id) - ids.indexOf(b.Id))
  return wholeFiles(db, rows, true)
}

const touchFile = preparedWrite((db, key: Key & { Revision?: number }) =>
  db
    .updateTable('FounderFile')
    .set((eb) => ({ Revision: eb.ref('Revision') }))
    .where((eb) => eb.and(key))
    .$call(locking),
)

/**
 * Holds the file's row until the transaction ends, and gives the file as it then stands. Give a slug or an id,
 * or a file that was just read: that one is read again only if its revision has changed.
 */
export async function lockFile(trx: Db, file: string | FounderFile): Promise<FounderFile | null> {
  if (typeof file !== 'string') {
    return (await touchFile(trx, { Id: file.id, Revision: file.revision })) > 0
      ? file
      : lockFile(trx, file.id)
  }
  const key = keyOf(file)
  return key && (await touchFile(trx, key)) > 0 ? findFile(trx, file) : null
}
