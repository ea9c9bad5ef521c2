import type { Instant } from '../../domain/time.ts'
import type { EventType } from '../../domain/workflow/consequences.ts'
import type { Db } from '../database.ts'

export interface FileEvent {
  type: EventType
  fileId: string
  occurredAt: Instant
}

/** The caller holds the file's lock, so the file's newest event is this one. */
export async function recordEvent(trx: Db, event: FileEvent, data: object): Promise<number> {
  await trx
    .insertInto('FounderFileEvent')
    .values({
      Type: event.type,
      FounderFileId: event.fileId,
      OccurredAt: event.occurredAt,
      Data: JSON.stringify(data),
    })
    .execute()
  const row = await trx
    .selectFrom('FounderFileEvent')
    .select((eb) => eb.fn.max('Id').as('Id'))
    .where('FounderFileId', '=', event.fileId)
    .executeTakeFirstOrThrow()
  return Number(row.Id)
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
