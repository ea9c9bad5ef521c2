import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { defaultsTo } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  const lead = db.schema.alterTable('DownloadLead')
  for (const column of ['ConfirmedAt', 'ErasureAskedAt']) await lead.addColumn(column, t.instant).execute()
  for (const column of ['Source', 'UtmMedium', 'UtmCampaign'])
    await lead.addColumn(column, t.text(100)).execute()
  await db.schema
    .createIndex('IX_DownloadLead_ErasureAsked')
    .on('DownloadLead')
    .column('ErasureAskedAt')
    .where('ErasureAskedAt', 'is not', null)
    .execute()

  const sponsor = db.schema.alterTable('FounderFileSponsor')
  await sponsor.addColumn('Lang', t.code(2), defaultsTo('en')).execute()
  await sponsor.addColumn('LeadEmails', t.text(10), defaultsTo('each')).execute()
}
