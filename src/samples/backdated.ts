import type { App } from '../actions/app.ts'
import type { Instant } from '../domain/time.ts'

/**
 * The app with its clock set back, so that samples have a history. It sends no event webhooks, needs no second
 * reviewer, and skips the malware scan because the samples are our own files.
 */
export function backdated(app: App, time: Instant): App {
  return {
    ...app,
    clock: { ...app.clock, now: () => time },
    settings: { ...app.settings, eventWebhook: null, requireSecondReviewer: false, malwareScanner: null },
  }
}
