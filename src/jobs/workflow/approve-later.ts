import type { App } from '../../actions/app.ts'
import { changeFile } from '../../actions/files/change-file.ts'
import { runAction } from '../../actions/workflow/run-action.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import { listTokens } from '../../db/accounts/tokens.ts'
import { findFile } from '../../db/files/load-file.ts'
import { type Admin, can } from '../../domain/accounts/admin.ts'
import { actingThrough } from '../../domain/accounts/token.ts'
import { perLang } from '../../domain/lang.ts'
import type { JobPayloads } from '../../domain/outbox/jobs.ts'
import type { Problem } from '../../domain/problems.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { failApproval, laterApprovalOf } from '../../domain/workflow/later-approval.ts'
import { problemMessage } from '../../i18n/problems/word.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { laterApprovalWording } from '../../i18n/workflow/later-approval.ts'
import type { JobHandler } from '../outbox/handler.ts'

type Payload = JobPayloads['approve-later']

function refusalFor(code: keyof typeof laterApprovalWording.en.problems): Refusal {
  return new Refusal([wordedProblem(null, code, laterApprovalWording, (t) => t.problems[code])])
}

/** A token that has only expired still counts, since a script's is often short-lived. */
async function actorToday(app: App, reviewer: Admin, { tokenId }: Payload): Promise<Admin> {
  if (!reviewer.isActive) throw refusalFor('REVIEWER_DEACTIVATED')
  if (!can(reviewer, 'files.publish')) throw refusalFor('REVIEWER_MAY_NOT_PUBLISH')
  if (!tokenId) return reviewer
  const token = (await listTokens(app.db, reviewer.id)).find(({ id }) => id === tokenId)
  if (!token) throw refusalFor('TOKEN_REVOKED')
  return actingThrough(reviewer, token)
}

async function recordFailure(
  app: App,
  reviewer: Admin,
  { fileId, revision }: Payload,
  problems: readonly Problem[],
): Promise<void> {
  const worded = problems.map((problem) => ({
    field: problem.field,
    code: problem.code,
    messages: perLang((lang) => problemMessage(lang, problem)),
  }))
  // With another revision, the refusal only means that someone was quicker.
  await changeFile(app, reviewer, fileId, async (file) =>
    file.revision === revision ? failApproval(file, worded) : { file, audit: [] },
  )
}

/** Success and failure both make a new revision under the file's lock, so a second run does nothing. */
export const approveWhenDue: JobHandler<'approve-later'> = async (app, payload) => {
  const { fileId, revision } = payload
  const file = await findFile(app.db, fileId)
  const approval = file?.revision === revision && laterApprovalOf(file)
  if (!approval) return { cancel: 'The file has changed since it was approved for later.' }
  if (approval.publishAt > app.clock.now()) return { runAgainAt: approval.publishAt }

  const reviewer = orNotFound(await findAdmin(app.db, approval.actorId))
  try {
    await runAction(app, await actorToday(app, reviewer, payload), fileId, 'approve', { revision })
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    await recordFailure(app, reviewer, payload, error.problems)
  }
  return undefined
}
