import type { FounderFile } from '../../domain/files/file.ts'
import { slugRule } from '../../domain/files/slug.ts'
import { parseId } from '../../domain/id.ts'
import type { Db } from '../database.ts'
import { newestReviewSteps } from '../history/audit.ts'
import { prepared, preparedWrite } from '../query/prepared.ts'
import { editionColumns, pointColumns, toFile } from './to-file.ts'

type Key = { Id: string } | { Slug: string }

/** Null for what is neither an id nor a slug. */
function keyOf(ref: string): Key | null {
  const id = parseId(ref)
  if (id) return { Id: id }
  return ref.length <= slugRule.max && slugRule.pattern.test(ref) ? { Slug: ref } : null
}

const fileRows = prepared((db, key: Key) =>
  db
    .selectFrom('FounderFile as file')
    .leftJoin('Category', 'Category.Id', 'file.CategoryId')
    .selectAll('file')
    .select('Category.Slug as Category')
    .where((eb) => ('Id' in key ? eb('file.Id', '=', key.Id) : eb('file.Slug', '=', key.Slug))),
)

const editionRows = prepared((db, { id }: { id: string }) =>
  db.selectFrom('FounderFileLang').select(editionColumns).where('FounderFileId', '=', id),
)

const uploadRows = prepared((db, { id }: { id: string }) =>
  db.selectFrom('FounderFileAsset').selectAll().where('FounderFileId', '=', id).where('PurgedAt', 'is', null),
)

const topicRows = prepared((db, { id }: { id: string }) =>
  db
    .selectFrom('FounderFileTopic')
    .innerJoin('Topic', 'Topic.Id', 'FounderFileTopic.TopicId')
    .select('Topic.Slug')
    .where('FounderFileId', '=', id)
    .orderBy('OrderIndex'),
)

const learningPoints = prepared((db, { id }: { id: string }) =>
  db
    .selectFrom('FounderFileLearningPoint')
    .select(pointColumns)
    .where('FounderFileId', '=', id)
    .orderBy('OrderIndex'),
)

const touchFile = preparedWrite((db, key: Key) =>
  db
    .updateTable('FounderFile')
    .set((eb) => ({ Revision: eb.ref('Revision') }))
    .where((eb) => eb.and(key)),
)

/** A whole file, by its slug or id. */
export async function findFile(db: Db, ref: string): Promise<FounderFile | null> {
  const key = keyOf(ref)
  // The revision is read first. Outside a transaction the rest may then be newer than it, never older.
  const [row] = key ? await fileRows(db, key) : []
  if (!row) return null

  const file = { id: row.Id }
  const editions = await editionRows(db, file)
  const hasUploads = row.CoverVersion || row.OgVersion || editions.some((edition) => edition.PdfVersion)
  // A file that never left draft has had no review, and Approve leaves nothing of one open.
  const hasReview = row.SlugState === 'locked' && row.Status !== 'published'
  return toFile(row, {
    editions,
    uploads: hasUploads ? await uploadRows(db, file) : [],
    topics: await topicRows(db, file),
    points: await learningPoints(db, file),
    steps: hasReview ? await newestReviewSteps(db, row.Id) : [],
  })
}

/** The same with no edit half seen, for a reader who must never get unreviewed text under a live status. */
export async function findConsistentFile(db: Db, ref: string): Promise<FounderFile | null> {
  const file = await findFile(db, ref)
  const [after] = file ? await fileRows(db, { Id: file.id }) : []
  return after?.Revision === file?.revision ? file : findConsistentFile(db, ref)
}

/** Holds the file's row until the transaction ends, and gives the file as it then stands. */
export async function lockFile(trx: Db, ref: string): Promise<FounderFile | null> {
  const key = keyOf(ref)
  return key && (await touchFile(trx, key)) > 0 ? findFile(trx, ref) : null
}
