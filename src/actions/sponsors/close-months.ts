import type { Db } from '../../db/database.ts'
import { backedFiles } from '../../db/sponsors/backed-files.ts'
import { repriceAdjustments } from '../../db/sponsors/billing.ts'
import { countHandedIn } from '../../db/sponsors/handed-people.ts'
import { listSponsors, lockSponsor } from '../../db/sponsors/sponsors.ts'
import { type ClosedMonth, closedMonths, insertStatement } from '../../db/sponsors/statements.ts'
import { transact } from '../../db/transact.ts'
import { addMonths, type Month, monthOf, monthsBetween } from '../../domain/sponsors/month.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { drawUpStatement, firstBackedMonth } from '../../domain/sponsors/statement.ts'
import type { Instant } from '../../domain/time.ts'
import type { App } from '../app.ts'

// To close a month is to store its statement. That happens before anything reads it or could change it,
// so it does not matter whether a server was running when the month ended.

const lastEnded = (now: Instant): Month => addMonths(monthOf(now), -1)

/** Needs the sponsor's lock. For a sponsor that has backed nothing yet, it starts at `otherwiseFrom`. */
async function storeEnded(trx: Db, sponsor: Sponsor, now: Instant, otherwiseFrom: Month): Promise<void> {
  const closed = (await closedMonths(trx, sponsor.id)).map(({ month }) => month)
  if (closed.includes(lastEnded(now))) return
  const files = await backedFiles(trx, sponsor.id)
  const first = firstBackedMonth(files) ?? otherwiseFrom
  for (const month of monthsBetween(first < otherwiseFrom ? first : otherwiseFrom, lastEnded(now))) {
    if (closed.includes(month)) continue
    const people = await countHandedIn(trx, sponsor.id, month)
    await insertStatement(trx, sponsor.id, drawUpStatement(sponsor, month, files, people))
  }
}

/** Closes the sponsor's months that have ended, and gives all its closed months, newest first. */
export async function closeMonths(db: Db, sponsorId: string, now: Instant): Promise<ClosedMonth[]> {
  const closed = await closedMonths(db, sponsorId)
  if (closed.some(({ month }) => month === lastEnded(now))) return closed
  // Asked first without the lock, since a sponsor that is new this month has nothing to close.
  const first = firstBackedMonth(await backedFiles(db, sponsorId))
  if (!first || first > lastEnded(now)) return closed
  return transact(db, async (trx) => {
    const sponsor = await lockSponsor(trx, sponsorId)
    if (sponsor) await storeEnded(trx, sponsor, now, first)
    return closedMonths(trx, sponsorId)
  })
}

/** Call it before deleting leads or a file, which statements are drawn up from. */
export async function closeAllMonths({ db, clock }: App): Promise<void> {
  for (const { id } of await listSponsors(db)) await closeMonths(db, id, clock.now())
}

/** Call it with the sponsor locked. Months that have ended keep the old terms, and this month takes the new. */
export async function changeTerms(trx: Db, before: Sponsor, after: Sponsor, now: Instant): Promise<void> {
  // Last month is stored even if it is empty, so that earlier empty months can show its terms.
  await storeEnded(trx, before, now, lastEnded(now))
  await repriceAdjustments(trx, after, monthOf(now))
}
