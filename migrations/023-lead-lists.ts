import type { Db } from '../src/db/database.ts'

export async function up(db: Db): Promise<void> {
  // A lead that names no sponsor costs this index nothing.
  await db.schema
    .createIndex('IX_DownloadLead_Sponsor')
    .on('DownloadLead')
    .columns(['SponsorId', 'CreatedAt'])
    .where('SponsorId', 'is not', null)
    .execute()
}
