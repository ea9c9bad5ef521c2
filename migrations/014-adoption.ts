import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { defaultsTo, oneOf, references, required } from './parts.ts'

/**
 * The tables hold what adopted tables lack, and stay empty in an installation on its own.
 * The views are those of an installation on its own: `adopt` makes others of the same names.
 */
export async function up(db: Db, t: ColumnTypes): Promise<void> {
  for (const table of ['Category', 'Topic'] as const) {
    await db.schema
      .createTable(`FounderFile${table}Name`)
      .addColumn('Id', t.id, required)
      .addColumn('NameEn', t.text(80))
      .addColumn('NameAr', t.text(80))
      .addColumn('NameFr', t.text(80))
      .addPrimaryKeyConstraint(`PK_FounderFile${table}Name`, ['Id'])
      .$call(references('Id', table, 'cascade'))
      .execute()
    await db.schema
      .createView(`FounderFile${table}View`)
      .as(db.selectFrom(table).select(['Id', 'Slug', 'NameEn', 'NameAr', 'NameFr']))
      .execute()
  }

  await db.schema
    .createTable('FounderFileAccount')
    .addColumn('Id', t.id, required)
    .addColumn('Name', t.text(120), required)
    .addColumn('Role', t.text(20), required)
    .addColumn('PasswordHash', t.text(255))
    .addColumn('IsActive', t.flag, defaultsTo(true))
    .addColumn('Lang', t.code(2), defaultsTo('en'))
    .addColumn('TimeZone', t.text(64), defaultsTo('UTC'))
    .addColumn('CreatedAt', t.instant, required)
    .addPrimaryKeyConstraint('PK_FounderFileAccount', ['Id'])
    .addCheckConstraint(
      'CK_FounderFileAccount_Role',
      oneOf('Role', ['editor', 'reviewer', 'editorial-lead', 'super-admin']),
    )
    .addCheckConstraint('CK_FounderFileAccount_Lang', oneOf('Lang', ['en', 'ar', 'fr']))
    .$call(references('Id', 'AdminUser', 'cascade'))
    .execute()
  await db.schema
    .createView('FounderFileAccountView')
    .as(
      db
        .selectFrom('AdminUser')
        .select(['Id', 'Email', 'Name', 'Role', 'PasswordHash', 'IsActive', 'Lang', 'TimeZone', 'CreatedAt']),
    )
    .execute()
}
