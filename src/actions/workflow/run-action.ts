import { findFile } from '../../db/files/load-file.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Body } from '../../domain/input.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { type Action, actionRules } from '../../domain/workflow/actions.ts'
import { passesGate, takeAction } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'
import { changeFile } from '../files/change-file.ts'
import { missingBlobs } from '../uploads/missing-blobs.ts'
import { actionFactsOf } from './action-facts.ts'

export async function runAction(
  app: App,
  actor: Admin,
  ref: string,
  action: Action,
  body: Body,
): Promise<FounderFile> {
  requirePermission(actor, actionRules[action].needs)
  // Storage is asked before the transaction begins, so that no lock waits for it.
  const missingUploadIds = passesGate(action)
    ? await missingBlobs(app, orNotFound(await findFile(app.db, ref)))
    : []

  return changeFile(app, actor, ref, async (file, { trx, now }) => {
    const facts = await actionFactsOf(app, actor, file, trx)
    const sponsor = passesGate(action) ? await findSponsor(trx, file.sponsorId) : null
    return takeAction(file, action, body, { ...facts, now, sponsor, missingUploadIds })
  })
}
