import { sql } from 'kysely'
import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, oneOf, references, required } from './parts.ts'

const table = 'FounderFileBillingAdjustment'

/** Deleting a sponsor must unlink its files. Its billing lines stay, with an id that no longer needs a row. */
export async function up(db: Db, t: ColumnTypes): Promise<void> {
  if (t.canDropKeys) return db.schema.alterTable(table).dropConstraint(`FK_${table}_SponsorId`).execute()

  await db.schema.alterTable(table).renameTo('Replaced').execute()
  await db.schema
    .createTable(table)
    .addColumn('Id', t.serialKey)
    .addColumn('FounderFileId', t.id, required)
    .addColumn('SponsorId', t.id, required)
    .addColumn('Kind', t.text(10), required)
    .addColumn('Days', t.int, required)
    .addColumn('DaysInMonth', t.int, required)
    .addColumn('Amount', t.bigint, required)
    .addColumn('Currency', t.code(3), required)
    .addColumn('CreatedAt', t.instant, required)
    .addCheckConstraint(`CK_${table}_Kind`, oneOf('Kind', ['credit', 'charge']))
    .$call(references('FounderFileId', 'FounderFile', 'cascade'))
    .execute()
  await sql`insert into ${sql.table(table)} select * from "Replaced"`.execute(db)
  await db.schema.dropTable('Replaced').execute()
  await addIndex(db, table, 'Created', ['CreatedAt'])
}
