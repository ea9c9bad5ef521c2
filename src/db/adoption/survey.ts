import { sql } from 'kysely'
import { parseId } from '../../domain/id.ts'
import type { Connection } from '../connect.ts'
import { SchemaError } from '../errors.ts'
import type { TermTable } from '../taxonomy/terms.ts'
import type { Mapping, SharedTable } from './mapping.ts'
import { theirPeople, theirTerms } from './views.ts'

/** What a mapping makes of the rows of one of their tables. */
export interface Survey {
  total: number
  active: number
  /** The first active row as we read it, by our field. */
  example: Record<string, string | null>
  /** Rows that work, but not as their owner may expect. */
  notes: string[]
}

type Row = { Id: unknown; IsActive: number }
type TermRow = Row & { Slug: string } & Record<`Their${'Slug' | 'En' | 'Ar' | 'Fr'}`, string | null>
type PersonRow = Row & { Email: string | null; Name: string | null }

const mostNamed = 5

function note(text: string, items: string[]): string[] {
  const more = items.length > mostNamed ? ` and ${items.length - mostNamed} more` : ''
  return items.length > 0 ? [`${text}: ${items.slice(0, mostNamed).join(', ')}${more}.`] : []
}

/** SQLite takes any value in any column. An id is looked up in lower and in upper case. */
function activeRows<Each extends Row>(table: SharedTable, rows: Each[]): Each[] {
  const odd = rows.find(({ Id }) => !parseId(Id) || (Id !== parseId(Id) && Id !== parseId(Id)?.toUpperCase()))
  if (odd) {
    const shown = Buffer.isBuffer(odd.Id) ? 'bytes' : JSON.stringify(odd.Id)
    throw new SchemaError(`${table}.Id holds ${shown}, and our keys need a GUID as text, all in one case.`)
  }
  return rows.filter((row) => row.IsActive === 1)
}

async function surveyTerms({ db, dialect }: Connection, table: TermTable, mapping: Mapping): Promise<Survey> {
  const { rows } = await sql<TermRow>`${theirTerms(dialect.types, table, mapping)} order by "Slug"`.execute(
    db,
  )
  const active = activeRows(table, rows)
  const hasIdForSlug = (row: TermRow): boolean => row.Slug === parseId(row.Id)
  const first = active.find((row) => !hasIdForSlug(row))
  return {
    total: rows.length,
    active: active.length,
    example: first
      ? { slug: first.Slug, nameEn: first.TheirEn, nameAr: first.TheirAr, nameFr: first.TheirFr }
      : {},
    notes: [
      ...note(
        'The slug is missing, repeated or unfit for an address, so the id stands in for it',
        active.filter(hasIdForSlug).map((row) => row.TheirEn ?? row.TheirSlug ?? row.Slug),
      ),
      ...(active.length === 0 ? ['No file can be submitted until Articles has an active row here.'] : []),
    ],
  }
}

async function surveyPeople({ db, dialect }: Connection, mapping: Mapping): Promise<Survey> {
  const { rows } = await sql<PersonRow>`${theirPeople(dialect.types, mapping)} order by "Email"`.execute(db)
  const active = activeRows('AdminUser', rows)
  const first = active.find((row) => row.Email)
  const repeated = active.flatMap(({ Email }, place) =>
    Email && Email === active[place - 1]?.Email ? [Email] : [],
  )
  return {
    total: rows.length,
    active: active.length,
    example: first ? { email: first.Email, name: first.Name } : {},
    notes: [
      ...note(
        'With no email, these cannot have an account',
        active.filter((row) => !row.Email).map((row) => row.Name ?? String(row.Id)),
      ),
      ...note('Several active people share these emails, so none of them can be added', [
        ...new Set(repeated),
      ]),
    ],
  }
}

/** Reads their tables as the views would. It needs none of our tables. */
export async function survey(connection: Connection, mapping: Mapping): Promise<Record<SharedTable, Survey>> {
  const plain = { ...connection, db: connection.db.withoutPlugins() }
  return {
    Category: await surveyTerms(plain, 'Category', mapping),
    Topic: await surveyTerms(plain, 'Topic', mapping),
    AdminUser: await surveyPeople(plain, mapping),
  }
}
