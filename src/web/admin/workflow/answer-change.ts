import { lastRejection } from '../../../db/review/rejection.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { displayTitle } from '../../../domain/files/file.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import type { AdminContext } from '../../env.ts'
import { refusalJson, refusalStatus } from '../../refusals.ts'
import { respond } from '../../respond.ts'
import { fileHeader } from '../files/file-header.ts'
import { fileJson } from '../files/file-json.ts'
import { adminPage } from '../render.ts'
import { reviewScreen } from '../review/review-screen.ts'
import { originScreen, screenPath } from './screens.ts'
import { type Outcome, statusBar } from './status-bar.ts'

/** Tells the rest of the screen to load itself again, since its locks and its revision follow the file. */
export function announceChange(c: AdminContext): void {
  c.header('HX-Trigger', JSON.stringify({ 'file-changed': { target: 'body' } }))
}

function screenPart(c: AdminContext, file: FounderFile, outcome: Outcome): Promise<string> {
  return originScreen(c) === 'review' ? reviewScreen(c, file, outcome) : statusBar(c, file, 'edit', outcome)
}

/** Whoever picks up a resubmitted file on its edit screen is taken to what changed since the rejection. */
async function leadsToReview(c: AdminContext, file: FounderFile): Promise<boolean> {
  const isPickup = c.req.path.endsWith('/pickup') && originScreen(c) === 'edit'
  return isPickup && (await lastRejection(c.var.app.db, file)) !== null
}

export function answerChange(c: AdminContext, file: FounderFile, done: string): Promise<Response> {
  return respond(c, {
    json: () => fileJson(c, file),
    fragment: async () => {
      if (await leadsToReview(c, file)) c.header('HX-Redirect', screenPath(file, 'review'))
      else if (originScreen(c) === 'edit') announceChange(c)
      return screenPart(c, file, { done })
    },
    page: async () =>
      c.redirect(screenPath(file, (await leadsToReview(c, file)) ? 'review' : originScreen(c)), 303),
  })
}

/** The status bar with all that the gate found, each line leading to its field. */
export function answerGate(c: AdminContext, file: FounderFile, refusal: Refusal): Promise<Response> {
  const { lang } = c.var
  const answers = {
    json: () => refusalJson(lang, refusal),
    fragment: () => screenPart(c, file, { refusal }),
    page: async () => {
      const body = fileHeader(c, file) + (await screenPart(c, file, { refusal }))
      return adminPage(c, { title: displayTitle(file, lang), section: 'files', body })
    },
  }
  return respond(c, answers, refusalStatus(refusal))
}
