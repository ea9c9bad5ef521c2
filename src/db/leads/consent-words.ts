import type { ConsentWords } from '../../domain/leads/lead.ts'
import type { Db } from '../database.ts'
import { violatedConstraint } from '../errors.ts'

export function findConsentWords(db: Db, version: string): Promise<ConsentWords | undefined> {
  return db
    .selectFrom('FounderFileConsentWords')
    .select(['ConsentVersion as version', 'Marketing as marketing', 'Partners as partners'])
    .where('ConsentVersion', '=', version)
    .executeTakeFirst()
}

export async function keepConsentWords(
  db: Db,
  { version, marketing, partners }: ConsentWords,
): Promise<void> {
  try {
    await db
      .insertInto('FounderFileConsentWords')
      .values({ ConsentVersion: version, Marketing: marketing, Partners: partners })
      .execute()
  } catch (error) {
    // Another lead has just brought the same words.
    if (violatedConstraint(error)?.kind !== 'unique') throw error
  }
}
