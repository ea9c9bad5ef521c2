import { sql } from 'kysely'
import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, defaultsTo, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileLeadCounts')
    .addColumn('Scope', t.text(100), required)
    .addColumn('Day', t.text(10), required)
    .addColumn('Counts', t.longText, required)
    .addPrimaryKeyConstraint('PK_FounderFileLeadCounts', ['Scope', 'Day'])
    .execute()

  // The defaults describe the leads that exist: the older tallies have them, and the new one has yet to.
  const lead = db.schema.alterTable('DownloadLead')
  await lead.addColumn('Tallied', t.int, defaultsTo(1)).execute()
  await lead.addColumn('NeedsTally', t.flag, defaultsTo(true)).execute()
  await db.schema
    .createIndex('IX_DownloadLead_NeedsTally')
    .on('DownloadLead')
    .columns(['NeedsTally', 'CreatedAt'])
    .where(sql.ref('NeedsTally'), '=', 1)
    .execute()
  await db.schema
    .createIndex('IX_DownloadLead_Untallied')
    .on('DownloadLead')
    .columns(['Tallied', 'FounderFileId', 'CreatedAt'])
    .where(sql.ref('Tallied'), '=', 0)
    .execute()

  await addIndex(db, 'FounderFileJob', 'Waiting', ['Status', 'Lane', 'Kind', 'DueAt'])
}
