import type { Lang } from '../../domain/lang.ts'
import type { Db } from '../database.ts'
import { upsert } from '../query/upsert.ts'
import { type TermTable, termViews } from '../taxonomy/terms.ts'

export type Names = Record<Lang, string | null>

/** Where an adopted term's names come from. A name from Articles comes first, then ours, then the English one. */
export interface NameSources {
  theirs: Names
  ours: Names
}

/** The columns that only the views of an adopted database have. */
type Adopted = Record<(typeof termViews)[TermTable], Record<`Their${'En' | 'Ar' | 'Fr'}`, string | null>>

/** By the term's id. Only for an adopted database. */
export async function nameSources(db: Db, table: TermTable): Promise<Map<string, NameSources>> {
  const rows = await db
    .withTables<Adopted>()
    .selectFrom(`${termViews[table]} as term`)
    .leftJoin(`FounderFile${table}Name as ours`, 'ours.Id', 'term.Id')
    .select(['term.Id', 'TheirEn', 'TheirAr', 'TheirFr', 'ours.NameEn', 'ours.NameAr', 'ours.NameFr'])
    .execute()
  return new Map(
    rows.map((row) => [
      row.Id,
      {
        theirs: { en: row.TheirEn, ar: row.TheirAr, fr: row.TheirFr },
        ours: { en: row.NameEn, ar: row.NameAr, fr: row.NameFr },
      },
    ]),
  )
}

export function storeOurNames(db: Db, table: TermTable, id: string, { en, ar, fr }: Names): Promise<void> {
  return upsert(db, `FounderFile${table}Name`, { Id: id }, { NameEn: en, NameAr: ar, NameFr: fr })
}
