import { otherFeatured } from '../../db/files/file-facts.ts'
import { together } from '../../db/query/together.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { lockTerms, type TermTable, unknownSlugs } from '../../db/taxonomy/terms.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { fileFields } from '../../domain/files/declarations.ts'
import { applyEdit, type Proposal, type References } from '../../domain/files/edit.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { requireEditable } from '../../domain/workflow/editability.ts'
import type { Change } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'
import { type ChangeContext, changeFile } from './change-file.ts'

/** Changes a file's content. Its locks, field rules, stamps, audit rows and change of status follow from the proposal. */
export async function editFile(
  app: App,
  actor: Admin,
  file: string | FounderFile,
  propose: (file: FounderFile, context: ChangeContext) => Promise<Proposal>,
): Promise<FounderFile> {
  requirePermission(actor, 'files.edit')
  return changeFile(app, actor, file, async (locked, context) => {
    requireEditable(locked, actor)
    return decideEdit(context, locked, await propose(locked, context))
  })
}

/** Checks an edit that will be stored. No category or topic that it adds can be deleted meanwhile. */
export async function decideEdit(
  context: ChangeContext,
  file: FounderFile,
  proposal: Proposal,
): Promise<Change> {
  const added = addedTerms(file, proposal.file)
  await lockTerms(context.trx, 'Category', added.Category)
  await lockTerms(context.trx, 'Topic', added.Topic)
  return checkEdit(context, file, proposal)
}

/** Gives the change, or throws its refusal. It writes nothing. */
export async function checkEdit(
  context: ChangeContext,
  file: FounderFile,
  proposal: Proposal,
): Promise<Change> {
  const references = await referencesOf(context, file, proposal.file)
  return applyEdit(file, proposal, { actor: context.actor, now: context.now, references })
}

function addedTerms(before: FounderFile, after: FounderFile): Record<TermTable, string[]> {
  return {
    Category: after.category && after.category !== before.category ? [after.category] : [],
    Topic: after.topics.filter((topic) => !before.topics.includes(topic)).slice(0, fileFields.topics.max),
  }
}

async function referencesOf(
  { trx }: ChangeContext,
  before: FounderFile,
  after: FounderFile,
): Promise<References> {
  const added = addedTerms(before, after)
  const claimsSlot = after.isFeatured && (!before.isFeatured || added.Category.length > 0)
  const [[unknownCategory = null], unknownTopics, sponsor, featured] = await together(trx, (db) => [
    unknownSlugs(db, 'Category', added.Category),
    unknownSlugs(db, 'Topic', added.Topic),
    findSponsor(db, after.sponsorId),
    claimsSlot && after.category ? otherFeatured(db, after.category, after.id) : null,
  ])
  return { unknownCategory, unknownTopics, sponsor, featured }
}
