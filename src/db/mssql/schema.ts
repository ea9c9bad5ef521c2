import { sql } from 'kysely'
import type { ColumnTypes } from '../engine/dialect.ts'

export const types: ColumnTypes = {
  id: sql`uniqueidentifier`,
  newId: sql`newid()`,
  text: (length) => sql`nvarchar(${sql.lit(length)})`,
  longText: sql`nvarchar(max)`,
  code: (length) => sql`char(${sql.lit(length)})`,
  instant: sql`datetime2`,
  flag: sql`bit`,
  tinyint: sql`tinyint`,
  int: sql`int`,
  bigint: sql`bigint`,
  serialKey: sql`bigint identity(1, 1) not null primary key`,
  arrival: {
    id: sql`uniqueidentifier not null primary key nonclustered`,
    serial: sql`bigint identity(1, 1) not null unique clustered`,
  },
  canDropKeys: true,
  asText: (value) => sql`cast(${value} as nvarchar(400)) collate database_default`,
  // Only in a binary collation does the range leave out accented letters.
  isPlain: (text) => sql`patindex(N'%[^-a-z0-9_]%', ${text} collate Latin1_General_BIN2) = 0`,
}

/** Held until the transaction ends. `sp_getapplock` reports failure by its result, not by an error. */
export const schemaLock = `declare @locked int;
exec @locked = sp_getapplock @Resource = N'founder-files-migrations', @LockMode = N'Exclusive', @LockOwner = N'Transaction';
if @locked < 0 throw 50000, N'Another instance is migrating the database.', 1;`
