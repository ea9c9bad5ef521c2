import { createHash } from 'node:crypto'
import type { Expression, ExpressionBuilder, Kysely, SqlBool } from 'kysely'
import type { Db } from '../database.ts'
import { changesRows, countRows } from '../query/results.ts'
import type { Row, Table } from './table.ts'

type AnyTables = Record<string, Row>

const pageRows = 1000

/** For tables whose names are only known when the program runs. */
export function untyped(db: Db): Kysely<AnyTables> {
  return db as unknown as Kysely<AnyTables>
}

function isAfter(eb: ExpressionBuilder<AnyTables, string>, key: string[], row: Row): Expression<SqlBool> {
  const [first = '', ...rest] = key
  const isLater = eb(first, '>', row[first])
  if (rest.length === 0) return isLater
  return eb.and([eb(first, '>=', row[first]), eb.or([isLater, isAfter(eb, rest, row)])])
}

/** The rows in the order of their key, a page at a time, leaving out the first `skip`. */
export async function* pagesOf(db: Db, { name, key }: Table, skip = 0): AsyncIterable<Row[]> {
  const all = untyped(db).selectFrom(name).selectAll()
  const ordered = key.reduce((query, column) => query.orderBy(column), all).limit(pageRows)
  let page: Row[] = await ordered.offset(skip).execute()
  while (page.length > 0) {
    const last = page.at(-1) as Row
    yield page
    if (page.length < pageRows) return
    page = await ordered
      .where((eb) => isAfter(eb, key, last))
      .offset(0)
      .execute()
  }
}

/** A count and a hash of rows. It is a sum, because the two engines sort ids and text differently. */
export interface Digest {
  rows: number
  hash: bigint
}

function hashOf({ columns }: Table, row: Row): bigint {
  const values = columns.map(({ name, type }) =>
    type === 'uniqueidentifier' && row[name] ? String(row[name]).toLowerCase() : row[name],
  )
  return BigInt(`0x${createHash('sha256').update(JSON.stringify(values)).digest('hex')}`)
}

interface Reading {
  /** Stops after this many rows. */
  limit?: number
  onPage?(page: Row[], rowsSoFar: number): void
}

export async function digestOf(db: Db, table: Table, reading: Reading = {}): Promise<Digest> {
  const { limit = Number.POSITIVE_INFINITY, onPage } = reading
  const digest = { rows: 0, hash: 0n }
  for await (const page of pagesOf(db, table)) {
    for (const row of page.slice(0, limit - digest.rows)) {
      digest.hash += hashOf(table, row)
      digest.rows++
    }
    onPage?.(page, digest.rows)
    if (digest.rows >= limit) break
  }
  return digest
}

export function isSame(a: Digest, b: Digest): boolean {
  return a.rows === b.rows && a.hash === b.hash
}

export function countOf(db: Db, table: string): Promise<number> {
  return countRows(untyped(db).selectFrom(table))
}

/** In parts, so that no statement runs into the time limit. */
export async function emptyTable(db: Db, { name, key: [first = ''] }: Table): Promise<void> {
  const some = untyped(db).selectFrom(name).select(first).limit(pageRows)
  while (await changesRows(untyped(db).deleteFrom(name).where(first, 'in', some)));
}
