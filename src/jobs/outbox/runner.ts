import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '../../actions/app.ts'
import { freeHeldJobs } from '../../actions/outbox/holds.ts'
import { parkHeld } from '../../db/outbox/held-jobs.ts'
import {
  type Due,
  hasWorkLeft,
  nextInLane,
  readyLanes,
  releaseExpired,
  type StoredJob,
} from '../../db/outbox/job-leases.ts'
import { areJobsPaused } from '../../db/test-state.ts'
import type { JobKind } from '../../domain/outbox/jobs.ts'
import { suspectAfter } from '../../domain/outbox/lease.ts'
import { type Instant, second } from '../../domain/time.ts'
import { realTime } from '../../services/real-time.ts'
import { attempt } from './attempt.ts'
import { coalesced } from './coalesced.ts'
import type { JobHandlers, Recurring } from './handler.ts'
import { runRecurring } from './recurring.ts'
import { scrubbed } from './scrub.ts'

export interface Runner {
  start(): void
  /** Takes no more jobs, and waits for those under way. */
  stop(): Promise<void>
  /** Runs all that is due, paused or not, and waits for what any process has under way. */
  runDue(): Promise<void>
}

/** How a round picks its jobs: the background obeys the pause, and `runDue` tries a failing job only once. */
interface Round {
  due(): Due
  isPaused(): Promise<boolean>
}

const pollMs = second
/** How often to look for held jobs that may go. Most are let go at once, by the job that held them. */
const pollsPerFreeing = 30
const maxLanes = 16
/** After this many jobs a lane queues again, so that busy lanes do not block the others. */
const jobsPerTurn = 25

export function createRunner(app: App, handlers: JobHandlers, recurring: Recurring[]): Runner {
  const kinds = Object.keys(handlers) as JobKind[]
  const lanes = new Map<string, Promise<void>>()
  let timer: NodeJS.Timeout | undefined
  let isStopped = false
  let sweeps = 0
  let lastSuspect: Promise<unknown> = Promise.resolve()

  const dueWith = (retriesBy: Instant): Due => ({ kinds, now: app.clock.now(), retriesBy })
  const background: Round = {
    due: () => dueWith(app.clock.now()),
    isPaused: async () => isStopped || (app.settings.testMode && (await areJobsPaused(app.db))),
  }

  function report(error: unknown): void {
    app.log.error({ error: scrubbed(error) }, 'The outbox could not reach the database')
  }

  async function run(job: StoredJob, round: Round): Promise<boolean> {
    // The pause is read after the job, so that one queued after a pause never slips through.
    return !(await round.isPaused()) && attempt(app, handlers, job)
  }

  function runSuspect(job: StoredJob, round: Round): Promise<boolean> {
    const work = lastSuspect.then(() => run(job, round))
    lastSuspect = work.catch(() => {})
    return work
  }

  async function drain(lane: string, round: Round): Promise<void> {
    for (let count = 0; count < jobsPerTurn; count++) {
      await app.clock.refresh()
      const job = await nextInLane(app.db, lane, round.due())
      if (!job) return
      if (job.isHeld) await parkHeld(app.db, lane, app.clock.now())
      else if (!(await (job.lostLeases < suspectAfter ? run : runSuspect)(job, round))) return
    }
  }

  async function fillLanes(round: Round): Promise<void> {
    if (kinds.length === 0 || (await round.isPaused())) return
    await app.clock.refresh()
    await releaseExpired(app.db, realTime())
    for (const lane of await readyLanes(app.db, round.due(), maxLanes)) {
      if (lanes.has(lane) || lanes.size >= maxLanes) continue
      const work = drain(lane, round).finally(() => lanes.delete(lane))
      lanes.set(lane, work.then(wake, report))
    }
  }

  const dispatch = coalesced(() => fillLanes(background).catch(report))
  const sweep = coalesced(async () => {
    try {
      await app.clock.refresh()
      if (await background.isPaused()) return
      if (sweeps++ % pollsPerFreeing === 0) await freeHeldJobs(app)
      await runRecurring(app, recurring)
    } catch (error) {
      report(error)
    }
  })

  async function runAll(round: Round): Promise<void> {
    do {
      while (await hasWorkLeft(app.db, round.due())) {
        await fillLanes(round)
        await Promise.race([...lanes.values(), sleep(25)])
      }
      await freeHeldJobs(app)
    } while (await hasWorkLeft(app.db, round.due()))
  }

  function wake(): void {
    if (timer) dispatch.request()
  }

  function poll(): void {
    dispatch.request()
    sweep.request()
  }

  return {
    start() {
      isStopped = false
      timer ??= setInterval(poll, pollMs).unref()
      app.signals.on('jobs-queued', wake)
      poll()
    },
    async stop() {
      isStopped = true
      clearInterval(timer)
      timer = undefined
      app.signals.off('jobs-queued', wake)
      await Promise.all([dispatch.finished(), sweep.finished()])
      await Promise.all(lanes.values())
    },
    async runDue() {
      await sweep.finished()
      await app.clock.refresh()
      const began = app.clock.now()
      const round: Round = { due: () => dueWith(began), isPaused: async () => false }
      await runRecurring(
        app,
        recurring.filter((work) => !work.watchesJobs),
      )
      if (kinds.length === 0) return
      await runAll(round)
      for (const work of recurring) if (work.watchesJobs) await work.run(app)
      await runAll(round)
    },
  }
}
