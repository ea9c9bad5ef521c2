import { listAdmins } from '../../db/accounts/admins.ts'
import { together } from '../../db/query/together.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Body } from '../../domain/input.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { type Action, actionRules } from '../../domain/workflow/actions.ts'
import { type Change, passesGate, takeAction } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'
import { gatherComments } from '../comments/gather-comments.ts'
import { changeFile } from '../files/change-file.ts'
import { fileWithUrls, missingBlobs } from '../uploads/missing-blobs.ts'
import { actionFactsOf } from './action-facts.ts'

export async function runAction(
  app: App,
  actor: Admin,
  ref: string,
  action: Action,
  body: Body,
): Promise<FounderFile> {
  requirePermission(actor, actionRules[action].needs)
  const [loaded, urls] = await fileWithUrls(app, ref)
  const seen = orNotFound(loaded)
  // Storage is asked before the transaction begins, so that no lock waits for it.
  const missingUploadIds = passesGate(action) ? await missingBlobs(app, seen, urls) : []

  return changeFile(app, actor, seen, async (file, context) => {
    const { trx, now } = context
    const [facts, sponsor, staff] = await together(trx, (db) => [
      actionFactsOf(app, actor, file, db),
      passesGate(action) ? findSponsor(db, file.sponsorId) : null,
      listAdmins(db),
    ])
    const take = (sent: Body): Change =>
      takeAction(file, action, sent, { ...facts, now, sponsor, missingUploadIds })
    // Reject must pass with the reviewer's own words, before any comments are added to them.
    const change = take(body)
    return { ...(action === 'reject' ? take(await gatherComments(context, file, body)) : change), staff }
  })
}
