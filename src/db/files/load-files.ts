import type { FounderFile } from '../../domain/files/file.ts'
import { reviewActions } from '../../domain/review/review.ts'
import type { Db } from '../database.ts'
import { type ReviewRow, toReviewRecord } from '../history/audit.ts'
import { editionColumns, pointColumns, toFile } from './to-file.ts'

function reviewSteps(db: Db, ids: string[]): Promise<ReviewRow[]> {
  const newest = db
    .selectFrom('FounderFileAuditLog')
    .select((eb) => eb.fn.max('Id').as('Id'))
    .where('FounderFileId', 'in', ids)
    .where('Action', 'in', reviewActions)
    .groupBy(['FounderFileId', 'Action'])
  return db
    .selectFrom('FounderFileAuditLog as log')
    .innerJoin('AdminUser as actor', 'actor.Id', 'log.ActorId')
    .selectAll('log')
    .select(['actor.Name as ActorName', 'actor.Role', 'actor.IsActive'])
    .where('log.Id', 'in', newest)
    .execute()
}

/** Whole files in the order of `ids`, with the same number of queries however many they are. */
export async function findFilesById(db: Db, ids: string[]): Promise<FounderFile[]> {
  if (ids.length === 0) return []
  const files = await db
    .selectFrom('FounderFile as file')
    .leftJoin('Category', 'Category.Id', 'file.CategoryId')
    .selectAll('file')
    .select('Category.Slug as Category')
    .where('file.Id', 'in', ids)
    .execute()
  const editions = await db
    .selectFrom('FounderFileLang')
    .select(['FounderFileId', ...editionColumns])
    .where('FounderFileId', 'in', ids)
    .execute()
  const uploads = await db
    .selectFrom('FounderFileAsset')
    .selectAll()
    .where('FounderFileId', 'in', ids)
    .where('PurgedAt', 'is', null)
    .execute()
  const topics = await db
    .selectFrom('FounderFileTopic')
    .innerJoin('Topic', 'Topic.Id', 'FounderFileTopic.TopicId')
    .select(['FounderFileId', 'Topic.Slug'])
    .where('FounderFileId', 'in', ids)
    .orderBy('OrderIndex')
    .execute()
  const points = await db
    .selectFrom('FounderFileLearningPoint')
    .select(['FounderFileId', ...pointColumns])
    .where('FounderFileId', 'in', ids)
    .orderBy('OrderIndex')
    .execute()
  const steps = await reviewSteps(db, ids)

  return files
    .toSorted((a, b) => ids.indexOf(a.Id) - ids.indexOf(b.Id))
    .map((row) => {
      const own = <Row extends { FounderFileId: string }>(rows: Row[]): Row[] =>
        rows.filter(({ FounderFileId }) => FounderFileId === row.Id)
      return toFile(row, {
        editions: own(editions),
        uploads: own(uploads),
        topics: own(topics),
        points: own(points),
        steps: own(steps).map(toReviewRecord),
      })
    })
}
