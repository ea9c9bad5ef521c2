import type { Month } from '../../domain/sponsors/month.ts'
import type { Statement } from '../../domain/sponsors/statement.ts'
import type { Db } from '../database.ts'

export interface ClosedMonth {
  month: Month
  total: number
  currency: string
  isEmpty: boolean
}

export async function insertStatement(trx: Db, sponsorId: string, statement: Statement): Promise<void> {
  await trx
    .insertInto('FounderFileStatement')
    .values({
      SponsorId: sponsorId,
      Month: statement.month,
      Total: statement.total,
      Currency: statement.currency,
      IsEmpty: statement.lines.length === 0 && statement.people === 0,
      Content: JSON.stringify(statement),
    })
    .execute()
}

/** Newest first. */
export function closedMonths(db: Db, sponsorId: string): Promise<ClosedMonth[]> {
  return db
    .selectFrom('FounderFileStatement')
    .select(['Month as month', 'Total as total', 'Currency as currency', 'IsEmpty as isEmpty'])
    .where('SponsorId', '=', sponsorId)
    .orderBy('Month', 'desc')
    .execute()
}

/** The stored statement of this month, or else of the nearest later one. */
export async function statementFrom(db: Db, sponsorId: string, month: Month): Promise<Statement | null> {
  const row = await db
    .selectFrom('FounderFileStatement')
    .select('Content')
    .where('SponsorId', '=', sponsorId)
    .where('Month', '>=', month)
    .orderBy('Month')
    .limit(1)
    .executeTakeFirst()
  return row ? JSON.parse(row.Content) : null
}

/** Only for sample sponsors, whose past is written after the fact. */
export async function deleteStatements(trx: Db, sponsorIds: string[]): Promise<void> {
  await trx.deleteFrom('FounderFileStatement').where('SponsorId', 'in', sponsorIds).execute()
}
