import { replaceAddresses, withoutStrayMarks } from '../../domain/text/stray-marks.ts'
import type { Db } from '../database.ts'
import { contains } from '../query/like.ts'

/** Free text in which a person or a server may have quoted an address. */
const places = [
  { table: 'FounderFileAuditLog', key: 'Id', column: 'Reason' },
  { table: 'FounderFileEvent', key: 'Id', column: 'Data' },
  { table: 'FounderFileJob', key: 'Serial', column: 'Payload' },
  { table: 'FounderFileJob', key: 'Serial', column: 'LastError' },
] as const

export interface Mention {
  place: (typeof places)[number]
  key: number
  redacted: string
}

function redactMarked(word: string, redact: (text: string) => string): string {
  const plain = withoutStrayMarks(word)
  return redact(plain) === plain ? word : redact(plain)
}

/** The texts that `redact` would change, also where a stray mark hides the address from it. */
export async function findMentions(db: Db, redact: (text: string) => string): Promise<Mention[]> {
  const mentions: Mention[] = []
  for (const place of places) {
    // SQLite's LIKE folds the case of ASCII letters alone, so the query only narrows the search.
    const rows = await db
      .selectFrom(place.table)
      .select([`${place.key} as key`, `${place.column} as text`])
      .where(contains(place.column, '@'))
      .$castTo<{ key: number; text: string }>()
      .execute()
    for (const { key, text } of rows) {
      const redacted = replaceAddresses(redact(text), (word) => redactMarked(word, redact))
      if (redacted !== text) mentions.push({ place, key, redacted })
    }
  }
  return mentions
}

export async function redactMentions(trx: Db, mentions: Mention[]): Promise<void> {
  for (const { place, key, redacted } of mentions) {
    await trx
      .updateTable(place.table)
      .set({ [place.column]: redacted })
      .where(place.key, '=', key)
      .execute()
  }
}
