import { setImmediate as letOthersRun } from 'node:timers/promises'
import { replaceAddresses, withoutStrayMarks } from '../../domain/text/stray-marks.ts'
import type { Db } from '../database.ts'
import { inTurns } from '../query/in-turns.ts'
import { contains } from '../query/like.ts'

/** Free text in which a person or a server may have quoted an address. */
const places = [
  { table: 'FounderFileAuditLog', key: 'Id', column: 'Reason' },
  { table: 'FounderFileComment', key: 'Serial', column: 'Body' },
  { table: 'FounderFileEvent', key: 'Id', column: 'Data' },
  { table: 'FounderFileJob', key: 'Serial', column: 'Payload' },
  { table: 'FounderFileJob', key: 'Serial', column: 'LastError' },
] as const

export interface Mention {
  place: (typeof places)[number]
  key: number
  text: string
  redacted: string
}

function redactMarked(word: string, redact: (text: string) => string): string {
  const plain = withoutStrayMarks(word)
  return redact(plain) === plain ? word : redact(plain)
}

const rowsPerRead = 5000

/** Reads a range of keys at a time, so that no statement runs for long. */
async function* textsWithAt(db: Db, place: Mention['place']): AsyncIterable<{ key: number; text: string }> {
  const table = db.selectFrom(place.table)
  const end = (direction: 'asc' | 'desc'): Promise<{ key: number } | undefined> =>
    table
      .select(`${place.key} as key`)
      .orderBy(place.key, direction)
      .limit(1)
      .$castTo<{ key: number }>()
      .executeTakeFirst()
  const [first, last] = [await end('asc'), await end('desc')]
  if (!first || !last) return
  for (let from = first.key; from <= last.key; from += rowsPerRead) {
    // SQLite's LIKE folds the case of ASCII letters alone, so the query only narrows the search.
    yield* await table
      .select([`${place.key} as key`, `${place.column} as text`])
      .where(place.key, '>=', from)
      .where(place.key, '<', from + rowsPerRead)
      .where(contains(place.column, '@'))
      .$castTo<{ key: number; text: string }>()
      .execute()
    await letOthersRun()
  }
}

/** The texts that `redact` would change, also where a stray mark hides the address from it. */
export async function findMentions(db: Db, redact: (text: string) => string): Promise<Mention[]> {
  const mentions: Mention[] = []
  for (const place of places) {
    for await (const { key, text } of textsWithAt(db, place)) {
      const redacted = replaceAddresses(redact(text), (word) => redactMarked(word, redact))
      if (redacted !== text) mentions.push({ place, key, text, redacted })
    }
  }
  return mentions
}

/** Skips a text that has been replaced since it was found, such as by a job's next error. */
export function redactMentions(db: Db, mentions: Mention[]): Promise<void> {
  return inTurns(db, mentions, 100, async (trx, batch) => {
    for (const { place, key, text, redacted } of batch) {
      await trx
        .updateTable(place.table)
        .set({ [place.column]: redacted })
        .where(place.key, '=', key)
        .where(place.column, '=', text)
        .execute()
    }
  })
}
