import type { Instant } from '../../domain/time.ts'
import type { EventType } from '../../domain/workflow/consequences.ts'
import type { Db } from '../database.ts'

export interface FileEvent {
  type: EventType
  fileId: string
  occurredAt: Instant
}

/** Gives the event's id. */
export async function recordEvent(trx: Db, event: FileEvent, data: object): Promise<number> {
  const row = await trx
    .insertInto('FounderFileEvent')
    .values({
      Type: event.type,
      FounderFileId: event.fileId,
      OccurredAt: event.occurredAt,
      Data: JSON.stringify(data),
    })
    // Babelfish gives an OUTPUT column's name in lower case.
    .returning('Id as id')
    .executeTakeFirstOrThrow()
  return row.id
}

export function listEvents(db: Db): Promise<FileEvent[]> {
  return db
    .selectFrom('FounderFileEvent')
    .select(['Type as type', 'FounderFileId as fileId', 'OccurredAt as occurredAt'])
    .orderBy('Id')
    .execute()
}

export async function findEventMessage(
  db: Db,
  id: number,
): Promise<{ type: EventType; timestamp: Instant; data: object } | null> {
  const row = await db.selectFrom('FounderFileEvent').selectAll().where('Id', '=', id).executeTakeFirst()
  return row ? { type: row.Type, timestamp: row.OccurredAt, data: JSON.parse(row.Data) } : null
}
