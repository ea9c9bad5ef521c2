import { day } from '../../domain/time.ts'
import { queueDailyScan, scanLinks } from '../links/scan-links.ts'
import type { JobArea } from '../outbox/handler.ts'
import { purgeCdn } from './purge-cdn.ts'

export const siteJobs: JobArea = {
  handlers: { 'purge-cdn': purgeCdn, 'scan-links': scanLinks },
  recurring: [{ name: 'scan-links', everyMs: day, run: queueDailyScan }],
}
