import { connect } from '../../../db/connect.ts'
import { countUnwritten, entriesOnPage, headOf } from '../../../db/leads/ledger.ts'
import { readState, writeState } from '../../../db/state.ts'
import { pageNumbers, pagePath, readPage, writePage } from '../../../services/blobs/ledger-pages.ts'
import type { App } from '../../app.ts'
import { agreesOnPage } from './sync.ts'

/** An erasure that was applied again leaves the same stale bytes as the first time. */
export async function scrubIfDue(app: App): Promise<void> {
  const dueFor = await readState(app.db, 'ledger')
  if (dueFor === null) return
  const { db, dialect } = await connect(app.settings)
  await dialect.forgetDeleted(db).finally(() => db.destroy())
  if ((await readState(app.db, 'ledger')) === dueFor) await writeState(app.db, 'ledger', null)
}

/** Each page that is missing, with the next one that is there. */
function gapsIn(numbers: number[]): { missing: number; next: number }[] {
  return numbers.flatMap((next, index) => {
    const first = (numbers[index - 1] ?? 0) + 1
    return Array.from({ length: next - first }, (_, offset) => ({ missing: first + offset, next }))
  })
}

/** A reader stops at a missing page. If the database lacks it too, a copy of the next lets the reader go on. */
export async function fillGaps({ db, blobs, log }: App): Promise<void> {
  for (const { missing, next } of gapsIn(await pageNumbers(blobs))) {
    const own = await entriesOnPage(db, missing)
    const entries = own.length > 0 ? own : await readPage(blobs, next)
    if (entries) await writePage(blobs, missing, entries)
    log.error({ page: missing, isRecovered: own.length > 0 }, 'A page of the ledger was missing')
  }
}

/** For `doctor`. It changes nothing, and throws an error that says what is wrong. */
export async function describeLedger(app: App): Promise<string> {
  const head = await headOf(app.db)
  const numbers = await pageNumbers(app.blobs)
  const [gap] = gapsIn(numbers)
  if (gap) throw new Error(`${pagePath(gap.missing)} is missing. The server writes it again within a day.`)
  if (!(await agreesOnPage(app, head.page)) || (await countUnwritten(app.db)) > 0)
    return 'storage lacks some of it; the server writes that from the database'
  if (numbers.length > head.page)
    return 'the database is older than it; the server applies the rest before it shows or sends a lead'
  return 'storage and the database agree'
}
