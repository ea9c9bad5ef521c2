import { type Expression, expressionBuilder, sql } from 'kysely'
import type { Db, Tables } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, defaultsTo } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  const job = db.schema.alterTable('FounderFileJob')
  await job.addColumn('Sequence', t.text(100)).execute()
  await job.addColumn('PlannedAt', t.instant).execute()
  await job.addColumn('TriedAt', t.instant).execute()
  await job.addColumn('LostLeases', t.int, defaultsTo(0)).execute()

  const eb = expressionBuilder<Tables, 'FounderFileJob'>()
  const named = (prefix: string, id: Expression<unknown>): Expression<string> =>
    sql`concat(${sql.lit(prefix)}, lower(${t.asText(sql`${id}`)}))`
  const firstLeadOfPerson = eb
    .selectFrom('DownloadLead as own')
    .innerJoin('DownloadLead as other', 'other.LeadEmail', 'own.LeadEmail')
    .select('other.Id')
    .whereRef('own.Id', '=', 'FounderFileJob.LeadId')
    .orderBy('other.CreatedAt')
    .orderBy('other.Serial')
    .limit(1)
  const open = db.updateTable('FounderFileJob').where('Status', 'in', ['waiting', 'running', 'failed'])
  await open
    .set({ Sequence: named('file:', eb.ref('FounderFileId')) })
    .where('Kind', '=', 'event-webhook')
    .execute()
  // The notices about an erased lead have no row to find the person by.
  await open
    .set({ Sequence: named('person:', eb.fn.coalesce(firstLeadOfPerson, 'LeadId')) })
    .where('Kind', 'in', ['crm-handoff', 'sponsor-handoff', 'lead-notice'])
    .execute()
  await addIndex(db, 'FounderFileJob', 'Sequence', ['Sequence', 'Lane', 'Status'])
}
