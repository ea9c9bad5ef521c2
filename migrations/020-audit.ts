import { isDeepStrictEqual } from 'node:util'
import { sql } from 'kysely'
import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, references, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileAdminLog')
    .addColumn('Id', t.serialKey)
    .addColumn('OccurredAt', t.instant, required)
    .addColumn('ActorId', t.id)
    .addColumn('ActorName', t.text(254))
    .addColumn('Subject', t.text(20), required)
    .addColumn('SubjectId', t.text(120))
    .addColumn('SubjectName', t.text(254))
    .addColumn('EventType', t.text(40), required)
    .addColumn('Field', t.text(60))
    .addColumn('FromValue', t.longText)
    .addColumn('ToValue', t.longText)
    .addColumn('Details', t.longText)
    .$call(references('ActorId', 'AdminUser', 'set null'))
    .execute()
  await addIndex(db, 'FounderFileAdminLog', 'Subject', ['Subject', 'SubjectId'])

  // A sealed secret is longer than a plain one. SQLite's texts have no limit, and its column must keep its place.
  if (isDeepStrictEqual(t.text(255).toOperationNode(), t.longText.toOperationNode())) return
  // Made anew, because `move` runs this on a model of SQL Server's schema, which cannot alter a column.
  await moveColumn(db, t, 'WebhookSecret', 'WebhookSecretCopy')
  await moveColumn(db, t, 'WebhookSecretCopy', 'WebhookSecret')
}

async function moveColumn(db: Db, t: ColumnTypes, from: string, to: string): Promise<void> {
  const table = 'FounderFileSponsor'
  await db.schema.alterTable(table).addColumn(to, t.longText).execute()
  await db
    .updateTable(table)
    .set({ [to]: sql.ref(from) })
    .execute()
  await db.schema.alterTable(table).dropColumn(from).execute()
}
