import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Body } from '../../domain/input.ts'
import type { Problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import type { App } from '../app.ts'
import { judgeEdit } from './edit-file.ts'
import { proposeSave } from './save-file.ts'

export interface Rehearsal {
  file: FounderFile
  problems: readonly Problem[]
}

/** What saving `body` would make of the file, and what it would be refused for. It writes nothing. */
export async function rehearseSave(
  app: App,
  actor: Admin,
  file: FounderFile,
  body: Body,
): Promise<Rehearsal> {
  const unit = { app, trx: app.db, actor, now: app.clock.now() }
  const proposal = await proposeSave(unit, file, body)
  try {
    await judgeEdit(unit, file, proposal)
    return { file: proposal.file, problems: [] }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { file: proposal.file, problems: error.problems }
  }
}
