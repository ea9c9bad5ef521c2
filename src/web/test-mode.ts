import { Hono } from 'hono'
import * as v from 'valibot'
import { fixClock, setJobsPaused } from '../actions/test-controls.ts'
import { listEvents } from '../db/workflow/events.ts'
import { problem } from '../domain/problems.ts'
import { Refusal } from '../domain/refusal.ts'
import { about, type Sent } from '../domain/shape.ts'
import { type Instant, parseInstant, startOfDay } from '../domain/time.ts'
import { listMail } from '../services/mail/folder.ts'
import { readBody } from './body.ts'
import type { WebEnv } from './env.ts'

export const clockBody = { now: about(v.nullable(v.string()), 'A time, or a UTC day. Null frees the clock.') }

function readInstant({ now: value }: Sent<typeof clockBody>): Instant | null {
  if (value === null || value === '') return null
  const instant = typeof value === 'string' && parseInstant(value, startOfDay)
  if (instant) return instant
  throw new Refusal([problem('now', 'WRONG_TYPE', { expected: 'time' })])
}

/** QC's controls. They need no sign-in, so they exist in test mode alone. */
export function testModeRoutes(runDueJobs: () => Promise<void>): Hono<WebEnv> {
  return new Hono<WebEnv>()
    .post('/clock', async (c) => {
      const { app } = c.var
      await fixClock(app, readInstant(await readBody(c)))
      return c.json({ now: app.clock.now() })
    })
    .post('/jobs/:verb{pause|resume}', async (c) => {
      const paused = c.req.param('verb') === 'pause'
      await setJobsPaused(c.var.app, paused)
      return c.json({ paused })
    })
    .post('/jobs/run', async (c) => {
      await runDueJobs()
      return c.json({ done: true })
    })
    .get('/mail', async (c) => {
      const mails = await listMail(c.var.app.settings.dataDir)
      return c.json({ items: mails.map(({ to, subject, text, html }) => ({ to, subject, text, html })) })
    })
    .get('/events', async (c) => c.json({ items: await listEvents(c.var.app.db) }))
}
