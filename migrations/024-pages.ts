import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { oneOf, references, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFilePdf')
    .addColumn('Id', t.id, required)
    .addColumn('State', t.text(10), required)
    .addColumn('PagesRead', t.int, required)
    .addColumn('PagesDrawn', t.int, required)
    .addColumn('HasText', t.flag, required)
    .addPrimaryKeyConstraint('PK_FounderFilePdf', ['Id'])
    .addCheckConstraint('CK_FounderFilePdf_State', oneOf('State', ['waiting', 'drawn', 'undrawable']))
    .$call(references('Id', 'FounderFileAsset', 'cascade'))
    .execute()
  // The long columns come last, so that SQLite reads the others without them.
  await db.schema
    .createTable('FounderFilePdfPage')
    .addColumn('PdfId', t.id, required)
    .addColumn('Number', t.int, required)
    .addColumn('Width', t.int, required)
    .addColumn('Height', t.int, required)
    .addColumn('PixelHash', t.text(64))
    .addColumn('Path', t.text(400))
    .addColumn('StartByte', t.int, required)
    .addColumn('ThumbnailBytes', t.int, required)
    .addColumn('ImageBytes', t.int, required)
    .addColumn('Text', t.longText, required)
    .addColumn('Sketch', t.longText)
    .addColumn('Words', t.longText, required)
    .addPrimaryKeyConstraint('PK_FounderFilePdfPage', ['PdfId', 'Number'])
    .$call(references('PdfId', 'FounderFilePdf', 'cascade'))
    .execute()
}
