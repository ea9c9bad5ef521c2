import { type RawBuilder, sql } from 'kysely'
import type { Db } from '../database.ts'
import type { ColumnTypes } from '../engine/dialect.ts'
import type { TermTable } from '../taxonomy/terms.ts'
import type { Condition, Mapping, TableMapping } from './mapping.ts'

type Sql = RawBuilder<unknown>

/** Each comes after the views that it reads. */
export const viewNames = [
  'FounderFileCategoryView',
  'FounderFileTopicView',
  'FounderFilePersonView',
  'FounderFileAccountView',
] as const

const their = (column: string): Sql => sql.id('their', column)

/** The columns as one trimmed text, or NULL if that is empty. */
function textOf(t: ColumnTypes, columns: string[] = []): Sql {
  const [first, ...rest] = columns.map((column) => sql`ltrim(rtrim(${t.asText(their(column))}))`)
  if (!first) return t.asText(sql`null`)
  const joined = rest.reduce((left, right) => sql`ltrim(rtrim(concat(${left}, ' ', ${right})))`, first)
  return t.asText(sql`nullif(${joined}, '')`)
}

/** The cast keeps the result Unicode, whatever the types of its parts. */
function firstOf(t: ColumnTypes, values: Sql): Sql {
  return t.asText(sql`coalesce(${values})`)
}

function holds(t: ColumnTypes, condition: Condition): Sql {
  const column = their(condition.column)
  switch (condition.is) {
    case 'on':
      return sql`${column} = 1`
    case 'off':
      return sql`(${column} is null or ${column} = 0)`
    case 'empty':
      return sql`${column} is null`
    case 'equal':
      return sql`lower(${textOf(t, [condition.column])}) = lower(${sql.lit(condition.value)})`
  }
}

function activeFlag(t: ColumnTypes, { isActive }: TableMapping): Sql {
  if (isActive.length === 0) return sql`1`
  const conditions = isActive.map((condition) => holds(t, condition))
  return sql`case when ${sql.join(conditions, sql` and `)} then 1 else 0 end`
}

/**
 * Their categories or topics, read from their table alone. A row whose slug is missing, cannot be part of an
 * address, or is also an earlier row's gets its id for a slug, so that no file loses its category.
 */
export function theirTerms(t: ColumnTypes, table: TermTable, mapping: Mapping): Sql {
  const { texts } = mapping[table]
  const slug = sql`lower(replace(${textOf(t, texts.slug)}, ' ', '-'))`
  return sql`select "Id", "TheirSlug", "TheirEn", "TheirAr", "TheirFr", "IsActive",
    case when ${t.isPlain(sql`"Wanted"`)}
      and row_number() over (partition by "Wanted" order by "IsActive" desc, "IdText") = 1
      then "Wanted" else "IdText" end as "Slug"
    from (select ${their('Id')} as "Id", lower(${t.asText(their('Id'))}) as "IdText", ${slug} as "Wanted",
      ${textOf(t, texts.slug)} as "TheirSlug", ${textOf(t, texts.nameEn)} as "TheirEn",
      ${textOf(t, texts.nameAr)} as "TheirAr", ${textOf(t, texts.nameFr)} as "TheirFr",
      ${activeFlag(t, mapping[table])} as "IsActive"
      from ${sql.table(table)} as "their") as "cleaned"`
}

/** Their people, read from their table alone. */
export function theirPeople(t: ColumnTypes, { AdminUser }: Mapping): Sql {
  return sql`select ${their('Id')} as "Id", ${t.asText(sql`lower(${textOf(t, AdminUser.texts.email)})`)} as "Email",
    ${textOf(t, AdminUser.texts.name)} as "Name", ${activeFlag(t, AdminUser)} as "IsActive"
    from "AdminUser" as "their"`
}

/** A term that Articles has retired stays for as long as a file uses it. */
function termView(t: ColumnTypes, table: TermTable, mapping: Mapping): Sql {
  const english = sql`"term"."TheirEn", "ours"."NameEn", "term"."TheirSlug", "term"."Slug"`
  const links = sql.table(table === 'Topic' ? 'FounderFileTopic' : 'FounderFile')
  return sql`select "term"."Id", "term"."Slug", ${firstOf(t, english)} as "NameEn",
    ${firstOf(t, sql`"term"."TheirAr", "ours"."NameAr", ${english}`)} as "NameAr",
    ${firstOf(t, sql`"term"."TheirFr", "ours"."NameFr", ${english}`)} as "NameFr",
    "term"."TheirEn", "term"."TheirAr", "term"."TheirFr"
    from (${theirTerms(t, table, mapping)}) as "term"
    left join ${sql.table(`FounderFile${table}Name`)} as "ours" on "ours"."Id" = "term"."Id"
    where "term"."IsActive" = 1
      or exists (select 1 from ${links} as "link" where ${sql.id('link', `${table}Id`)} = "term"."Id")`
}

/** Only those who were given a role here. They are active if both sides say so and they have an address. */
const accountView = (
  t: ColumnTypes,
): Sql => sql`select "ours"."Id", ${firstOf(t, sql`"person"."Email", ''`)} as "Email",
  ${firstOf(t, sql`"person"."Name", "ours"."Name"`)} as "Name", "ours"."Role", "ours"."PasswordHash",
  cast(case when "ours"."IsActive" = 1 and "person"."IsActive" = 1 and "person"."Email" is not null
    then 1 else 0 end as bit) as "IsActive",
  "ours"."Lang", "ours"."TimeZone", "ours"."CreatedAt"
  from "FounderFileAccount" as "ours"
  inner join "FounderFilePersonView" as "person" on "person"."Id" = "ours"."Id"`

/** Stores the mapping, and makes the views that carry it. Like a migration, it only writes. */
export async function applyMapping(db: Db, t: ColumnTypes, mapping: Mapping): Promise<void> {
  const selects = {
    FounderFileCategoryView: termView(t, 'Category', mapping),
    FounderFileTopicView: termView(t, 'Topic', mapping),
    FounderFilePersonView: theirPeople(t, mapping),
    FounderFileAccountView: accountView(t),
  }
  for (const name of viewNames.toReversed()) await db.schema.dropView(name).ifExists().execute()
  for (const name of viewNames) await sql`create view ${sql.table(name)} as ${selects[name]}`.execute(db)
  await db.deleteFrom('FounderFileState').where('Name', '=', 'adoption').execute()
  await db
    .insertInto('FounderFileState')
    .values({ Name: 'adoption', Value: JSON.stringify(mapping) })
    .execute()
}
