import { sql } from 'kysely'
import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { defaultsTo, references, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await addStatements(db, t)
  await addPrivatePages(db, t)
  await countEarlierDownloads(db, t)
}

async function addStatements(db: Db, t: ColumnTypes): Promise<void> {
  // No foreign keys: a statement outlives its files and its sponsor.
  await db.schema
    .createTable('FounderFileStatement')
    .addColumn('SponsorId', t.id, required)
    .addColumn('Month', t.text(7), required)
    .addColumn('Total', t.bigint, required)
    .addColumn('Currency', t.code(3), required)
    .addColumn('IsEmpty', t.flag, required)
    .addColumn('Content', t.longText, required)
    .addPrimaryKeyConstraint('PK_FounderFileStatement', ['SponsorId', 'Month'])
    .execute()
  await db.schema
    .createIndex('IX_FounderFileAuditLog_Sponsor')
    .on('FounderFileAuditLog')
    .columns(['Field', 'FounderFileId'])
    .where('Field', '=', 'sponsorId')
    .execute()
  await db.schema
    .createIndex('IX_DownloadLead_HandedOver')
    .on('DownloadLead')
    .columns(['SponsorId', 'SponsorSentAt', 'Id'])
    .where('SponsorSentAt', 'is not', null)
    .execute()

  await db.schema
    .alterTable('FounderFileBillingAdjustment')
    .addColumn('WasPublished', t.flag, defaultsTo(false))
    .execute()
  await sql`
    update "FounderFileBillingAdjustment" set "WasPublished" = 1
    where "Days" > 0 or "CreatedAt" > (
      select "PublishedAt" from "FounderFile" where "FounderFile"."Id" = "FounderFileId")`.execute(db)
}

async function addPrivatePages(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileSponsorLink')
    .addColumn('SponsorId', t.id, required)
    .addColumn('TokenHash', t.text(64), required)
    .addColumn('CreatedAt', t.instant, required)
    .addPrimaryKeyConstraint('PK_FounderFileSponsorLink', ['SponsorId'])
    .addUniqueConstraint('UQ_FounderFileSponsorLink_TokenHash', ['TokenHash'])
    .$call(references('SponsorId', 'FounderFileSponsor', 'cascade'))
    .execute()
  await db.schema
    .createTable('FounderFileSponsorDay')
    .addColumn('SponsorId', t.id, required)
    .addColumn('Day', t.text(10), required)
    .addColumn('Views', t.int, required)
    .addColumn('Downloads', t.int, required)
    .addPrimaryKeyConstraint('PK_FounderFileSponsorDay', ['SponsorId', 'Day'])
    .execute()
  await db.schema
    .createTable('FounderFileSponsorTotal')
    .addColumn('SponsorId', t.id, required)
    .addColumn('FounderFileId', t.id, required)
    .addColumn('Views', t.int, required)
    .addColumn('Downloads', t.int, required)
    .addPrimaryKeyConstraint('PK_FounderFileSponsorTotal', ['SponsorId', 'FounderFileId'])
    .$call(references('FounderFileId', 'FounderFile', 'cascade'))
    .execute()
}

/** Each stored lead is a download for the sponsor that its form named, if History says that it backed the file then. */
async function countEarlierDownloads(db: Db, t: ColumnTypes): Promise<void> {
  const downloads = sql`(
    select "got"."SponsorId", "got"."FounderFileId",
      substring(${t.asText(sql`"got"."CreatedAt"`)}, 1, 10) as "Day"
    from "DownloadLead" as "got"
    where "got"."SponsorId" is not null and exists (
      select 1 from "FounderFileAuditLog" as "linked"
      where "linked"."Field" = 'sponsorId' and "linked"."FounderFileId" = "got"."FounderFileId"
        and ${t.asText(sql`"linked"."ToValue"`)} = lower(${t.asText(sql`"got"."SponsorId"`)})
        and "linked"."OccurredAt" <= "got"."CreatedAt"
        and not exists (
          select 1 from "FounderFileAuditLog" as "later"
          where "later"."Field" = 'sponsorId' and "later"."FounderFileId" = "got"."FounderFileId"
            and "later"."Id" > "linked"."Id" and "later"."OccurredAt" < "got"."CreatedAt"))
    ) as "download"`
  for (const [table, key] of [
    [sql.table('FounderFileSponsorDay'), sql.ref('Day')],
    [sql.table('FounderFileSponsorTotal'), sql.ref('FounderFileId')],
  ]) {
    await sql`
      insert into ${table} ("SponsorId", ${key}, "Views", "Downloads")
      select "SponsorId", ${key}, 0, count(*) from ${downloads} group by "SponsorId", ${key}`.execute(db)
  }
}
