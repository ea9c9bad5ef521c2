import type { App } from '../actions/app.ts'
import type { Instant } from '../domain/time.ts'

/**
 * The app as it stood at an earlier time, so that samples have a past. Nobody outside is told of them, they
 * need no second reviewer, and they do not wait for a malware scan, being our own bytes.
 */
export function backdated(app: App, time: Instant): App {
  return {
    ...app,
    clock: { ...app.clock, now: () => time },
    settings: { ...app.settings, eventWebhook: null, requireSecondReviewer: false, malwareScanner: null },
  }
}
