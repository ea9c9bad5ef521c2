import { type RawBuilder, sql } from 'kysely'
import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileLedger')
    .addColumn('Id', t.text(60), required)
    .addColumn('Kind', t.text(20), required)
    .addColumn('OccurredAt', t.instant, required)
    .addColumn('Detail', t.longText, required)
    .addColumn('Page', t.int)
    .addPrimaryKeyConstraint('PK_FounderFileLedger', ['Id'])
    .execute()
  await addIndex(db, 'FounderFileLedger', 'Page', ['Page', 'Id'])

  // What was withdrawn or erased so far. Each entry is named after a lead, so that every backup of this
  // database gives it the same id.
  const ledger = db.insertInto('FounderFileLedger').columns(['Id', 'Kind', 'OccurredAt', 'Detail'])
  const joined = (...parts: (string | RawBuilder<unknown>)[]): RawBuilder<string> =>
    sql`concat(${sql.join(parts.map((part) => (typeof part === 'string' ? sql.lit(part) : part)))})`
  const leadId = sql`lower(${t.asText(sql.ref('Id'))})`
  await ledger
    .expression(
      db
        .selectFrom('DownloadLead')
        .select([
          joined('withdrawal-', leadId).as('EntryId'),
          sql.lit('withdrawal').as('Kind'),
          'WithdrawnAt',
          joined('{"leadIds":["', leadId, '"]}').as('Detail'),
        ])
        .where('WithdrawnAt', 'is not', null),
    )
    .execute()

  const start = '{"leadIds":["'
  const ofSummary = (from: number, length: number): RawBuilder<string> =>
    sql`substring(${sql.ref('Summary')}, ${sql.lit(from)}, ${sql.lit(length)})`
  await ledger
    .expression(
      db
        .selectFrom('FounderFileErasure')
        .select([
          joined('erasure-', ofSummary(start.length + 1, 36)).as('EntryId'),
          sql.lit('erasure').as('Kind'),
          'OccurredAt',
          'Summary',
        ])
        .where(ofSummary(1, start.length), '=', sql.lit(start)),
    )
    .execute()
}
