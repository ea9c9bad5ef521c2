import { idSpellings } from '../../domain/id.ts'
import type { Lang } from '../../domain/lang.ts'
import { isAdopted } from '../adoption/mapping.ts'
import type { Db, Tables } from '../database.ts'
import { locking } from '../query/lock.ts'

export type TermTable = 'Category' | 'Topic'

/** A category or a topic. */
export interface Term {
  id: string
  slug: string
  names: Record<Lang, string>
}

/** Where to read them, whoever owns the table. */
export const termViews = { Category: 'FounderFileCategoryView', Topic: 'FounderFileTopicView' } as const

const termColumns = ['Id', 'Slug', 'NameEn', 'NameAr', 'NameFr'] as const

function toTerm(row: Tables[TermTable]): Term {
  return { id: row.Id, slug: row.Slug, names: { en: row.NameEn, ar: row.NameAr, fr: row.NameFr } }
}

export async function listTerms(db: Db, table: TermTable): Promise<Term[]> {
  const rows = await db
    .selectFrom(termViews[table])
    .select(termColumns)
    .orderBy('NameEn')
    .orderBy('Slug')
    .execute()
  return rows.map(toTerm)
}

export async function unknownSlugs(db: Db, table: TermTable, slugs: string[]): Promise<string[]> {
  if (slugs.length === 0) return []
  const rows = await db.selectFrom(termViews[table]).select('Slug').where('Slug', 'in', slugs).execute()
  return slugs.filter((slug) => !rows.some((row) => row.Slug === slug))
}

/**
 * Locks the terms until the transaction ends, so that none is deleted while a file is being linked to it.
 * Adopted rows may not be written to, so there the foreign keys alone keep a file from pointing at nothing.
 */
export async function lockTerms(trx: Db, table: TermTable, slugs: string[]): Promise<void> {
  if (slugs.length === 0 || (await isAdopted(trx))) return
  await trx
    .updateTable(table)
    .set((eb) => ({ NameEn: eb.ref('NameEn') }))
    .where('Slug', 'in', slugs)
    .$call(locking)
    .execute()
}

/** By its slug, or by its id. */
export async function findTerm(db: Db, table: TermTable, ref: string): Promise<Term | null> {
  const ids = idSpellings(ref)
  const row = await db
    .selectFrom(termViews[table])
    .select(termColumns)
    .where((eb) => eb.or([eb('Slug', '=', ref.toLowerCase()), ...ids.map((id) => eb('Id', '=', id))]))
    .executeTakeFirst()
  return row ? toTerm(row) : null
}

function nameColumns({ names }: Term): Omit<Tables[TermTable], 'Id' | 'Slug'> {
  return { NameEn: names.en, NameAr: names.ar, NameFr: names.fr }
}

export async function insertTerm(db: Db, table: TermTable, term: Term): Promise<void> {
  await db
    .insertInto(table)
    .values({ Id: term.id, Slug: term.slug, ...nameColumns(term) })
    .execute()
}

export async function updateTerm(db: Db, table: TermTable, term: Term): Promise<void> {
  await db.updateTable(table).set(nameColumns(term)).where('Id', '=', term.id).execute()
}

export async function deleteTerm(db: Db, table: TermTable, id: string): Promise<void> {
  await db.deleteFrom(table).where('Id', '=', id).execute()
}
