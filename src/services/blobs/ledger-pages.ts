import { text } from 'node:stream/consumers'
import * as v from 'valibot'
import { type LedgerEntry, ledgerEntry } from '../../domain/leads/ledger.ts'
import { Unavailable } from '../failures.ts'
import { BlobExists, type BlobStore } from './store.ts'

// The ledger in storage: pages numbered from 1, each written once. To find what is new takes one request.

const folder = 'ledger/'
const page = v.pipe(v.string(), v.parseJson(), v.array(ledgerEntry), v.nonEmpty())

export function pagePath(number: number): string {
  return `${folder}${String(number).padStart(9, '0')}.json`
}

/** Null when there is no such page. */
export async function readPage(store: BlobStore, number: number): Promise<LedgerEntry[] | null> {
  const bytes = await store.read(pagePath(number))
  if (!bytes) return null
  const { success, output } = v.safeParse(page, await text(bytes))
  if (success) return output
  throw new Unavailable(`The ledger’s page ${pagePath(number)} is damaged. Put it back, or delete it.`)
}

/** False when another process has taken the number. */
export async function writePage(store: BlobStore, number: number, entries: LedgerEntry[]): Promise<boolean> {
  try {
    await store.create(pagePath(number), Buffer.from(JSON.stringify(entries)), 'application/json')
    return true
  } catch (error) {
    if (error instanceof BlobExists) return false
    throw error
  }
}

/** In rising order. It lists the whole folder, so it is for commands and daily work. */
export async function pageNumbers(store: BlobStore): Promise<number[]> {
  const numbers: number[] = []
  for await (const { path } of store.list(folder)) {
    const number = Number.parseInt(path.slice(folder.length), 10)
    if (path === pagePath(number)) numbers.push(number)
  }
  return numbers.sort((a, b) => a - b)
}
