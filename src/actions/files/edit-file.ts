import { otherFeatured } from '../../db/files/file-facts.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { lockTerms, type TermTable, unknownSlugs } from '../../db/taxonomy/terms.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { applyEdit, type Proposal, type References } from '../../domain/files/edit.ts'
import { ranges } from '../../domain/files/field-rules.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { requireEditable } from '../../domain/workflow/editability.ts'
import type { Change } from '../../domain/workflow/workflow.ts'
import type { App } from '../app.ts'
import { changeFile, type Unit } from './change-file.ts'

export type Propose = (file: FounderFile, unit: Unit) => Proposal | Promise<Proposal>

function addedTerms(before: FounderFile, after: FounderFile): Record<TermTable, string[]> {
  return {
    Category: after.category && after.category !== before.category ? [after.category] : [],
    Topic: after.topics.filter((topic) => !before.topics.includes(topic)).slice(0, ranges.topics.max),
  }
}

async function referencesOf({ trx }: Unit, before: FounderFile, after: FounderFile): Promise<References> {
  const added = addedTerms(before, after)
  const claimsSlot = after.isFeatured && (!before.isFeatured || added.Category.length > 0)
  return {
    unknownCategory: (await unknownSlugs(trx, 'Category', added.Category))[0] ?? null,
    unknownTopics: await unknownSlugs(trx, 'Topic', added.Topic),
    sponsor: await findSponsor(trx, after.sponsorId),
    featured: claimsSlot && after.category ? await otherFeatured(trx, after.category, after.id) : null,
  }
}

/** The verdict on a proposal. It writes nothing. */
export async function judgeEdit(unit: Unit, file: FounderFile, proposal: Proposal): Promise<Change> {
  const references = await referencesOf(unit, file, proposal.file)
  return applyEdit(file, proposal, { actor: unit.actor, now: unit.now, references })
}

/** The same for an edit that will be stored. No category or topic that it adds can be deleted meanwhile. */
export async function decideEdit(unit: Unit, file: FounderFile, proposal: Proposal): Promise<Change> {
  const added = addedTerms(file, proposal.file)
  await lockTerms(unit.trx, 'Category', added.Category)
  await lockTerms(unit.trx, 'Topic', added.Topic)
  return judgeEdit(unit, file, proposal)
}

/** Changes a file's content: locks, field rules, stamps, audit rows and the change of status all follow from the proposal. */
export async function editFile(app: App, actor: Admin, ref: string, propose: Propose): Promise<FounderFile> {
  requirePermission(actor, 'files.edit')
  return changeFile(app, actor, ref, async (file, unit) => {
    requireEditable(file, actor)
    return decideEdit(unit, file, await propose(file, unit))
  })
}
