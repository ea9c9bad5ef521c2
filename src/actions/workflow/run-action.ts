import { findFile } from '../../db/files/load-file.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { type Body, readInput, readRevision } from '../../domain/input.ts'
import { problem } from '../../domain/problems.ts'
import { orNotFound, Refusal, refuseIfAny } from '../../domain/refusal.ts'
import { gateProblems } from '../../domain/workflow/gate.ts'
import { takeStep } from '../../domain/workflow/steps.ts'
import { type Action, actionRefusal, transitions } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'
import { changeFile } from '../files/change-file.ts'
import { missingBlobs } from '../uploads/missing-blobs.ts'
import { actionFactsOf } from './action-facts.ts'

/** Takes one step of the workflow. Approve passes the gate too, as a contract may have ended since Submit. */
export async function runAction(
  app: App,
  actor: Admin,
  ref: string,
  action: Action,
  body: Body,
): Promise<FounderFile> {
  requirePermission(actor, transitions[action].needs)
  const passesGate = action === 'submit-for-review' || action === 'approve'
  const missingUploadIds = passesGate ? await missingBlobs(app, orNotFound(await findFile(app.db, ref))) : []

  return changeFile(app, actor, ref, async (file, { trx, now }) => {
    const refusal = actionRefusal(file, action, await actionFactsOf(app, actor, file, trx))
    if (refusal) throw refusal

    const input = readInput()
    if ((readRevision(input, body.revision) ?? file.revision) !== file.revision) {
      throw new Refusal([problem('revision', 'STALE_REVISION', {})], 'EDIT_CONFLICT', {
        revision: file.revision,
      })
    }
    const change = takeStep(file, action, { input, body, actor, now })
    const sponsor = passesGate ? await findSponsor(trx, file.sponsorId) : null
    refuseIfAny([
      ...input.problems,
      ...(passesGate ? gateProblems(file, { sponsor, missingUploadIds, now }) : []),
    ])
    return change
  })
}
