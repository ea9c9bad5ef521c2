import { type CreateTableBuilder, sql } from 'kysely'
import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { byCodePoint } from '../src/db/query/typed-like.ts'
import { addIndex, defaultsTo, required } from './parts.ts'

/** By number, which takes far less room than an id in a table with a row for every word. */
function belongsToFile(table: CreateTableBuilder<string, string>): CreateTableBuilder<string, string> {
  const name = `FK_${table.toOperationNode().table.table.identifier.name}_FileNumber`
  return table.addForeignKeyConstraint(name, ['FileNumber'], 'FounderFile', ['FileNumber'], (key) =>
    key.onDelete('cascade'),
  )
}

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  // SQL Server's usual collations take some different words for the same one.
  const word = sql`${t.text(100)} ${byCodePoint}`

  await db.schema.alterTable('FounderFile').addColumn('SearchStamp', t.int, defaultsTo(0)).execute()
  await addIndex(db, 'FounderFile', 'Search', ['SearchStamp'])

  await db.schema
    .createTable('FounderFileSearchState')
    .addColumn('Id', t.int, required)
    .addColumn('Stamp', t.int, required)
    .addColumn('Rules', t.int, required)
    .addPrimaryKeyConstraint('PK_FounderFileSearchState', ['Id'])
    .execute()
  await db.insertInto('FounderFileSearchState').values({ Id: 1, Stamp: 0, Rules: 1 }).execute()

  await db.schema
    .createTable('FounderFileSearchForm')
    .addColumn('Source', t.text(6), required)
    .addColumn('Form', word, required)
    .addColumn('Word', word, required)
    .addPrimaryKeyConstraint('PK_FounderFileSearchForm', ['Source', 'Form', 'Word'])
    .execute()

  await db.schema
    .createTable('FounderFileSearchWord')
    .addColumn('Source', t.text(6), required)
    .addColumn('Word', word, required)
    .addColumn('Places', t.int, required)
    .addColumn('Block', t.int, required)
    .addColumn('FileNumber', t.int, required)
    .addColumn('Pages', t.longText)
    .addPrimaryKeyConstraint('PK_FounderFileSearchWord', ['Source', 'Word', 'Places', 'Block', 'FileNumber'])
    .$call(belongsToFile)
    .execute()
  await addIndex(db, 'FounderFileSearchWord', 'File', ['FileNumber', 'Source', 'Word'])

  await db.schema
    .createTable('FounderFileSearchPdf')
    .addColumn('FileNumber', t.int, required)
    .addColumn('Lang', t.code(2), required)
    .addColumn('PdfId', t.id)
    .addColumn('Rules', t.int, required)
    .addPrimaryKeyConstraint('PK_FounderFileSearchPdf', ['FileNumber', 'Lang'])
    .$call(belongsToFile)
    .execute()
}
