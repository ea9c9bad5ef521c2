import * as v from 'valibot'
import type { FileEvent } from '../../db/workflow/events.ts'
import { clockBody } from '../test-mode.ts'
import type { Subject } from './operation.ts'
import { mail } from './outbox.ts'
import { flag, id, objectOf, text, time } from './schemas.ts'

export const testMode: Subject = {
  name: 'Test mode',
  description: 'These exist only with `TEST_MODE=1`.',
  role: 'anyone',
  operations: {
    setClock: {
      route: 'POST /test/clock',
      summary: 'Fix or free the clock',
      body: v.object(clockBody),
      answers: { 200: v.object({ now: time }) },
    },
    switchJobs: {
      route: 'POST /test/jobs/{verb}',
      summary: 'Stop or start background work',
      path: { verb: v.picklist(['pause', 'resume']) },
      answers: { 200: v.object({ paused: flag }) },
    },
    runJobs: {
      route: 'POST /test/jobs/run',
      summary: 'Run every job that is due, and wait for it',
      answers: { 200: v.object({ done: flag }) },
    },
    listTestMail: {
      route: 'GET /test/mail',
      summary: 'List the mail folder, oldest first',
      answers: { 200: v.object({ items: v.array(v.pick(mail, ['to', 'subject', 'text', 'html'])) }) },
    },
    listEvents: {
      route: 'GET /test/events',
      summary: 'List events, oldest first',
      answers: {
        200: v.object({
          items: v.array(objectOf<FileEvent>()({ type: text, fileId: id, occurredAt: time })),
        }),
      },
    },
  },
}
