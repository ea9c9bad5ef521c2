import type { Db } from '../database.ts'

const pageSize = 2000

/** The addresses of the leads that saw version 1 of the consent wording, a page at a time. */
export async function* firstWordingAddresses(db: Db): AsyncGenerator<{ id: string; email: string }[]> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const rows: { id: string; email: string; Serial: number; ConsentVersion: string }[] = await db
      .selectFrom('DownloadLead')
      .select(['Id as id', 'LeadEmail as email', 'Serial', 'ConsentVersion'])
      .where('Serial', '>', after)
      .orderBy('Serial')
      .limit(pageSize)
      .execute()
    yield rows.filter((row) => row.ConsentVersion === '1')
    after = rows[pageSize - 1]?.Serial
  }
}

export async function respellAddress(db: Db, leadId: string, email: string): Promise<void> {
  await db.updateTable('DownloadLead').set({ LeadEmail: email }).where('Id', '=', leadId).execute()
}
