import { CommitUnknown } from '../../db/errors.ts'
import { addVisits } from '../../db/sponsors/visits.ts'
import { transact } from '../../db/transact.ts'
import { type Counts, sumOf, type Visits } from '../../domain/sponsors/visits.ts'
import { dayOf, second } from '../../domain/time.ts'
import type { App } from '../app.ts'

// Each process counts in memory and adds its counts to the database's, so that a visit costs no write.

const saveAfterMs = 10 * second

interface Counter {
  unsaved: Map<string, Visits>
  timer?: NodeJS.Timeout
  saving: Promise<void>
}

const counters = new WeakMap<App, Counter>()

function keep(app: App, visits: Visits): void {
  const counter: Counter = counters.get(app) ?? { unsaved: new Map(), saving: Promise.resolve() }
  counters.set(app, counter)
  const key = `${visits.sponsorId} ${visits.fileId} ${visits.day}`
  const earlier = counter.unsaved.get(key)
  counter.unsaved.set(key, earlier ? { ...visits, ...sumOf([earlier, visits]) } : visits)
  counter.timer ??= setTimeout(() => saveVisits(app), saveAfterMs).unref()
}

export function countVisit(app: App, sponsorId: string, fileId: string, kind: keyof Counts): void {
  keep(app, { sponsorId, fileId, day: dayOf(app.clock.now()), views: 0, downloads: 0, [kind]: 1 })
}

async function save(app: App, counter: Counter): Promise<void> {
  const visits = [...counter.unsaved.values()]
  counter.unsaved.clear()
  clearTimeout(counter.timer)
  counter.timer = undefined
  try {
    if (visits.length > 0) await transact(app.db, (trx) => addVisits(trx, visits))
  } catch (err) {
    app.log.warn({ err }, 'Counts of views and downloads could not be saved')
    // They may have been saved. A sponsor is better shown too few than too many.
    if (err instanceof CommitUnknown) return
    for (const each of visits) keep(app, each)
  }
}

/** Saves what this process has counted so far. If that fails, the counts wait for the next try. */
export async function saveVisits(app: App): Promise<void> {
  const counter = counters.get(app)
  if (!counter) return
  counter.saving = counter.saving.then(() => save(app, counter))
  await counter.saving
}
