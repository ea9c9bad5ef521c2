import { sql } from 'kysely'
import type { Db } from '../database.ts'
import { untyped } from '../move/rows.ts'
import type { Table } from '../move/table.ts'
import { transact } from '../transact.ts'

interface Reference {
  table: string
  column: string
  onDelete: string
}

async function referencesTo(db: Db, tables: Table[], parent: string): Promise<Reference[]> {
  const references = []
  for (const { name } of tables) {
    const { rows } = await sql<Reference>`
      select ${name} as "table", "from" as "column", on_delete as "onDelete"
      from pragma_foreign_key_list(${name}) where "table" = ${parent}`.execute(db)
    references.push(...rows)
  }
  return references
}

/** Whether a file or its history needs the row. What only belongs to the row, such as a session, does not count. */
export async function isReferredTo(db: Db, tables: Table[], parent: string, id: string): Promise<boolean> {
  for (const { table, column, onDelete } of await referencesTo(db, tables, parent)) {
    // The Audit log keeps its actors' names, so it needs no account.
    if (table === 'FounderFileAdminLog') continue
    // Deleting a topic would unlink it from its files.
    if (onDelete === 'CASCADE' && table !== 'FounderFileTopic') continue
    const user = untyped(db).selectFrom(table).select(column).where(column, '=', id).limit(1)
    if (await user.executeTakeFirst()) return true
  }
  return false
}

/** Gives rows of `parent` other ids, in every key that points at them and in the jobs that name them. */
export async function replaceIds(
  db: Db,
  tables: Table[],
  parent: string,
  ids: Map<string, string>,
): Promise<void> {
  const places = [
    { table: parent, column: 'Id' },
    { table: 'FounderFileAdminLog', column: 'SubjectId' },
    ...(await referencesTo(db, tables, parent)),
  ]
  await transact(db, async (trx) => {
    await sql`pragma defer_foreign_keys = on`.execute(trx)
    for (const [from, to] of ids) {
      for (const { table, column } of places)
        await untyped(trx)
          .updateTable(table)
          .set({ [column]: to })
          .where(column, '=', from)
          .execute()
      await sql`
        update "FounderFileJob"
        set "Payload" = replace("Payload", ${from}, ${to}), "DedupeKey" = replace("DedupeKey", ${from}, ${to})
        where ("LeadId" is null or "Kind" = 'erasure-request-email') and instr("Payload", ${from})`.execute(
        trx,
      )
    }
  })
}
