import { randomUUID } from 'node:crypto'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { parseId } from '../../../src/domain/id.ts'
import {
  assertViolation,
  at,
  failureOf,
  insert,
  insertFile,
  insertLead,
  onDatabase,
} from '../../support/bare-database.js'
import { migrationStatements } from '../../support/migration-statements.js'

const refused = async (write, kind, name) => assertViolation(await failureOf(write), kind, name)

const all = (db, table) => db.selectFrom(table).selectAll().execute()
const remove = (db, table, id) => db.deleteFrom(table).where('Id', '=', id).execute()

test(
  'a new installation has the five categories, and topics, in three languages',
  onDatabase(async ({ db }) => {
    const [categories, topics] = [await all(db, 'Category'), await all(db, 'Topic')]
    assert.equal(categories.map((row) => row.Slug).sort(), [
      'funding',
      'growth',
      'hiring',
      'legal',
      'operations',
    ])
    assert.ok(topics.some((row) => row.Slug === 'early-stage'))
    for (const term of [...categories, ...topics]) {
      assert.is(parseId(term.Id), term.Id)
      assert.match(term.NameAr, /^[\p{Script=Arabic} ]+$/u)
    }
  }),
)

test(
  'a file row defaults to a gated, downloadable draft with an id of its own',
  onDatabase(async ({ db }) => {
    await insertFile(db, { Id: undefined })
    const [row] = await all(db, 'FounderFile')
    assert.is(parseId(row.Id), row.Id)
    assert.equal([row.Status, row.IsFeatured, row.IsGated, row.IsDownloadable], ['draft', false, true, true])
  }),
)

test(
  'the database refuses a repeated slug or file number',
  onDatabase(async ({ db }) => {
    const { Slug, FileNumber } = await insertFile(db)
    await refused(insertFile(db, { Slug }), 'unique', 'UQ_FounderFile_Slug')
    await refused(insertFile(db, { FileNumber }), 'unique', 'UQ_FounderFile_FileNumber')
  }),
)

test(
  'the CHECKs refuse a reading time of 0 or 121, and unknown statuses, roles and languages',
  onDatabase(async ({ db }) => {
    for (const ReadingTimeMinutes of [0, 121]) {
      await refused(insertFile(db, { ReadingTimeMinutes }), 'check', 'CK_FounderFile_ReadingTimeMinutes')
    }
    await insertFile(db, { ReadingTimeMinutes: 1 })
    const { Id } = await insertFile(db, { ReadingTimeMinutes: 120 })
    await refused(insertFile(db, { Status: 'deleted' }), 'check', 'CK_FounderFile_Status')
    await refused(insertLead(db, Id, { LeadRole: 'ceo' }), 'check', 'CK_DownloadLead_LeadRole')
    await refused(
      insert(db, 'FounderFileLang', { FounderFileId: Id, Lang: 'de' }),
      'check',
      'CK_FounderFileLang_Lang',
    )
  }),
)

test(
  'a file cannot have two rows for one language',
  onDatabase(async ({ db }) => {
    const row = { FounderFileId: (await insertFile(db)).Id, Lang: 'ar' }
    await insert(db, 'FounderFileLang', row)
    await insert(db, 'FounderFileLang', { ...row, Lang: 'fr' })
    await refused(insert(db, 'FounderFileLang', row), 'unique', 'PK_FounderFileLang')
  }),
)

test(
  'a category holds one featured file and any number of others',
  onDatabase(async ({ db }) => {
    const [{ Id: CategoryId }, other] = await all(db, 'Category')
    for (const IsFeatured of [false, false, true]) await insertFile(db, { CategoryId, IsFeatured })
    await insertFile(db, { CategoryId: other.Id, IsFeatured: true })
    await refused(insertFile(db, { CategoryId, IsFeatured: true }), 'unique', 'UX_FounderFile_Featured')
  }),
)

test(
  'foreign keys keep a category that owns files, their author, and a file that has leads',
  onDatabase(async ({ db }) => {
    const [category] = await all(db, 'Category')
    const file = await insertFile(db, { CategoryId: category.Id })
    await insertLead(db, file.Id)
    await refused(remove(db, 'Category', category.Id), 'foreign-key')
    await refused(remove(db, 'AdminUser', file.CreatedBy), 'foreign-key')
    await refused(remove(db, 'FounderFile', file.Id), 'foreign-key')
    await refused(insertFile(db, { CategoryId: randomUUID() }), 'foreign-key')
  }),
)

test(
  'deleting a file takes its learning points and topic links, and the topic survives',
  onDatabase(async ({ db }) => {
    const topics = await all(db, 'Topic')
    const { Id } = await insertFile(db)
    await insert(db, 'FounderFileTopic', { FounderFileId: Id, TopicId: topics[0].Id })
    await insert(db, 'FounderFileLearningPoint', { FounderFileId: Id, OrderIndex: 1 })
    await remove(db, 'FounderFile', Id)
    assert.equal([await all(db, 'FounderFileTopic'), await all(db, 'FounderFileLearningPoint')], [[], []])
    assert.is((await all(db, 'Topic')).length, topics.length)
  }),
)

test(
  'deleting a sponsor unlinks its files',
  onDatabase(async ({ db }) => {
    const texts = ['Name', 'Name_Ar', 'WebsiteUrl', 'ShortDescription', 'ShortDescription_Ar', 'ContactEmail']
    const sponsor = {
      ...Object.fromEntries(texts.map((name) => [name, 'x'])),
      ContractStart: at,
      ContractEnd: at,
    }
    await refused(
      insert(db, 'FounderFileSponsor', { ...sponsor, Tier: 'tin' }),
      'check',
      'CK_FounderFileSponsor_Tier',
    )
    const { Id } = await insert(db, 'FounderFileSponsor', { ...sponsor, Id: randomUUID(), Tier: 'gold' })
    await insertFile(db, { SponsorId: Id })
    await remove(db, 'FounderFileSponsor', Id)
    assert.is((await all(db, 'FounderFile'))[0].SponsorId, null)
  }),
)

test('on SQL Server the columns have their specified types', async () => {
  const specified = {
    FounderFile: `Id uniqueidentifier, FileNumber int, Slug nvarchar(120), Status nvarchar(20), IsGated bit,
      CoverImageUrl nvarchar(500), OgImageUrl nvarchar(500), ReadingTimeMinutes tinyint, PublishedAt datetime2`,
    FounderFileLang: `Lang char(2), Title nvarchar(80), Subtitle nvarchar(160), FullDescription nvarchar(max),
      PdfUrl nvarchar(500), FileSizeBytes bigint, PageCount int, SeoTitle nvarchar(120), SeoDescription nvarchar(300)`,
    FounderFileLearningPoint:
      'OrderIndex tinyint, TextEn nvarchar(100), TextAr nvarchar(100), TextFr nvarchar(100)',
    FounderFileSponsor: `Name nvarchar(80), Name_Ar nvarchar(80), Tier nvarchar(20), WebsiteUrl nvarchar(500),
      LogoUrl nvarchar(500), ShortDescription_Ar nvarchar(300), ContractEnd datetime2`,
    DownloadLead: `Id uniqueidentifier, PdfVersionDelivered tinyint, LangDelivered char(2), LeadEmail nvarchar(254),
      LeadRole nvarchar(30), LeadCountry char(2), ConsentPartners bit, DeliveredAt datetime2`,
  }
  const statements = await migrationStatements()
  for (const [table, columns] of Object.entries(specified)) {
    const statement = statements.find((sql) => sql.startsWith(`create table "${table}" `))
    for (const column of columns.split(/,\s+/)) assert.match(statement, column.replace(/\w+/, '"$&"'))
  }
})

test.run()
