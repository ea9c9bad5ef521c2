import { sql } from 'kysely'
import type { Status } from '../../domain/files/file.ts'
import { groupBy } from '../../domain/group-by.ts'
import { type BackedFile, historyFields, stepsOf } from '../../domain/sponsors/backing.ts'
import type { Db } from '../database.ts'
import { slicesOf } from '../query/slices.ts'

export interface LinkedFile {
  id: string
  fileNumber: number
  slug: string
  status: Status
}

const filesPerQuery = 500

/** The files that have been published, and that History has at any time linked to the sponsor. Newest first. */
export function linkedFiles(db: Db, sponsorId: string) {
  const links = db
    .selectFrom('FounderFileAuditLog')
    .select('FounderFileId')
    // A filtered index serves only a query that spells its value out.
    .where('Field', '=', sql.lit('sponsorId'))
    .where('ToValue', '=', sponsorId)
  return db
    .selectFrom('FounderFile')
    .select(['Id as id', 'FileNumber as fileNumber', 'Slug as slug', 'Status as status'])
    .where('Id', 'in', links)
    .where('PublishedAt', 'is not', null)
    .orderBy('FileNumber', 'desc')
}

/** Adds to each file what its History means for the sponsor. */
export async function withSteps(
  db: Db,
  sponsorId: string,
  files: LinkedFile[],
): Promise<(LinkedFile & BackedFile)[]> {
  const backed = []
  for (const some of slicesOf(files, filesPerQuery)) {
    const rows = await db
      .selectFrom('FounderFileAuditLog')
      .select(['FounderFileId as fileId', 'OccurredAt as at', 'Field as field', 'ToValue as toValue'])
      .where(
        'FounderFileId',
        'in',
        some.map((file) => file.id),
      )
      .where((eb) =>
        eb.or([
          eb('EventType', 'in', ['status-transition', 'restored']),
          eb('EventType', '=', 'field-change').and('Field', 'in', historyFields),
        ]),
      )
      .orderBy('FounderFileId')
      .orderBy('Id')
      .execute()
    const rowsOf = groupBy(rows, (row) => row.fileId)
    backed.push(...some.map((file) => ({ ...file, steps: stepsOf(sponsorId, rowsOf.get(file.id) ?? []) })))
  }
  return backed
}

export async function backedFiles(db: Db, sponsorId: string): Promise<BackedFile[]> {
  return withSteps(db, sponsorId, await linkedFiles(db, sponsorId).execute())
}
