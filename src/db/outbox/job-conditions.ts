import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely'
import { type JobKind, type JobStatus, openStatuses } from '../../domain/outbox/jobs.ts'
import type { Tables } from '../database.ts'
import { offPrefix } from './off-lanes.ts'

// Conditions on a row of `FounderFileJob`, for a query that gives the table no other name.

const eb = expressionBuilder<Tables, 'FounderFileJob'>()

const housekeeping: JobKind[] = [
  'settle-blobs',
  'delete-blobs',
  'check-scan',
  'draw-pages',
  'update-search',
  'purge-cdn',
  'scan-links',
  'approve-later',
]

/** Housekeeping shows only once it has gone wrong. */
export const isShown = eb.or([eb('Kind', 'not in', housekeeping), eb('Attempts', '>', 0)])

/** For a query that names its rows. SQLite would else prefer the index on `Status`, and read the whole backlog. */
export function hasStatus(statuses: JobStatus[]): Expression<SqlBool> {
  return eb(eb.fn<JobStatus>('lower', ['Status']), 'in', statuses)
}

/** A lead's email must give the PDF, so it waits while the file's downloads are off. */
export const waitsForDownloads = eb.and([
  eb('Kind', '=', 'lead-email'),
  eb.exists(
    eb
      .selectFrom('FounderFile as file')
      .select('file.Id')
      .whereRef('file.Id', '=', 'FounderFileJob.FounderFileId')
      .where('file.IsDownloadable', '=', false),
  ),
])

/** An earlier job of its lane and sequence has one of these statuses. */
export function isBehind(statuses: JobStatus[] = openStatuses): Expression<SqlBool> {
  return eb.exists(
    eb
      .selectFrom('FounderFileJob as earlier')
      .select('earlier.Serial')
      .whereRef('earlier.Sequence', '=', 'FounderFileJob.Sequence')
      .whereRef('earlier.Lane', '=', 'FounderFileJob.Lane')
      .where('earlier.Status', 'in', statuses)
      .whereRef('earlier.Serial', '<', 'FounderFileJob.Serial'),
  )
}

export const isInOffLane = eb.exists(
  eb
    .selectFrom('FounderFileState as off')
    .select('off.Name')
    .where('off.Name', '=', sql<string>`concat(${sql.lit(offPrefix)}, ${eb.ref('FounderFileJob.Lane')})`),
)

export const isHeld = eb.or([isInOffLane, isBehind()])

/** SQL Server cannot select a condition, so this selects it as 1 or 0. */
export function oneIf(condition: Expression<SqlBool>) {
  return eb.case().when(condition).then(eb.lit(1)).else(eb.lit(0)).end()
}
