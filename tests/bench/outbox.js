import { nextInLane, readyLanes, releaseExpired } from '../../src/db/outbox/job-leases.ts'
import { enqueue } from '../../src/db/outbox/jobs.ts'
import { transact } from '../../src/db/transact.ts'
import { hour, plus } from '../../src/domain/time.ts'
import { withCopy, withOpenApp } from './installations.js'
import { alternate, medianTime } from './measure.js'
import { isQuick } from './options.js'
import { number, reportRatio } from './report.js'

const [kind, lanes] = ['lead-email', 8]

/** Half of the jobs are done, a quarter are due, and a quarter wait for later. */
function addJobs(db, now, count) {
  const jobs = Array.from({ length: count }, (_, n) => ({
    kind,
    payload: {},
    lane: `lane-${n % lanes}`,
    dueAt: plus(now, n < 0.75 * count ? n - count : hour),
  }))
  return transact(db, async (trx) => {
    for (let at = 0; at < count; at += 5000) await enqueue(trx, now, ...jobs.slice(at, at + 5000))
    await trx
      .updateTable('FounderFileJob')
      .set({ Status: 'done', FinishedAt: now })
      .where('DueAt', '<', plus(now, -count / 2))
      .execute()
  })
}

/** Gives `work` a function that times what a runner reads to find its next job. */
function withJobs(count, work) {
  return withCopy('empty', (env) =>
    withOpenApp(env, async ({ db, clock }) => {
      const now = clock.now()
      await addJobs(db, now, count)
      const due = { kinds: [kind], now, retriesBy: now }
      async function poll() {
        await releaseExpired(db, now)
        const ready = await readyLanes(db, due, 16)
        if (ready.length !== lanes || !(await nextInLane(db, ready[0], due)))
          throw new Error('The poll did not find the jobs that are due.')
      }
      return work(() => medianTime(poll))
    }),
  )
}

export function measureOutbox() {
  const jobs = isQuick ? 4000 : 100_000
  return reportRatio(`At ${number(jobs)} jobs ÷ at a tenth: the outbox’s poll`, 'ms', { atMost: 1.5 }, () =>
    withJobs(jobs, (large) => withJobs(jobs / 10, (small) => alternate(large, small))),
  )
}
