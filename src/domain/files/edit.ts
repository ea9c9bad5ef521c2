import type { Admin } from '../accounts/admin.ts'
import { type Problem, problem } from '../problems.ts'
import { refuseIfAny } from '../refusal.ts'
import type { Sponsor } from '../sponsors/sponsor.ts'
import type { Instant } from '../time.ts'
import { isFieldLocked } from '../workflow/editability.ts'
import { contractProblems } from '../workflow/gate.ts'
import { type Change, moveAfterEdit } from '../workflow/workflow.ts'
import { valueProblems } from './field-problems.ts'
import { diffFields, toFields } from './fields.ts'
import type { FounderFile } from './file.ts'

/** A file as an editor wants it, with what was already found wrong in their input. */
export interface Proposal {
  file: FounderFile
  problems: Problem[]
}

/** What the database says of the things that a proposal names. */
export interface References {
  unknownCategory: string | null
  unknownTopics: string[]
  sponsor: Sponsor | null
  /** Another file that is featured in the proposal's category. */
  featured: { fileNumber: number; title: string; slug: string } | null
}

function referenceProblems(file: FounderFile, found: References, now: Instant): Problem[] {
  const unknown = (field: string, value: string | null): Problem[] =>
    value === null ? [] : [problem(field, 'UNKNOWN_VALUE', { value })]
  return [
    ...unknown('category', found.unknownCategory),
    ...found.unknownTopics.flatMap((topic) => unknown('topics', topic)),
    ...(found.sponsor ? contractProblems(found.sponsor, now) : unknown('sponsorId', file.sponsorId)),
    ...(file.isFeatured && !file.category ? [problem('isFeatured', 'FEATURED_NEEDS_CATEGORY', {})] : []),
    ...(found.featured ? [problem('isFeatured', 'FEATURED_ALREADY_EXISTS', found.featured)] : []),
  ]
}

/** Checks a proposal as a whole, and gives the stamped file with its audit rows and its new status. */
export function applyEdit(
  file: FounderFile,
  proposal: Proposal,
  context: { actor: Admin; now: Instant; references: References },
): Change {
  const changes = diffFields(toFields(file), toFields(proposal.file))
  if (changes.length === 0 && proposal.problems.length === 0) return { file, audit: [] }

  const locked = changes.map(({ field }) => field).filter((field) => isFieldLocked(file, field))
  // Stopping downloads is urgent, and a contract that has ended is a likely reason for it.
  const onlyStopsDownloads =
    changes.length === 1 && changes[0]?.field === 'isDownloadable' && !proposal.file.isDownloadable
  const others = [
    ...proposal.problems,
    ...changes.flatMap(({ field, toValue }) => valueProblems(field, toValue)),
    ...(onlyStopsDownloads ? [] : referenceProblems(proposal.file, context.references, context.now)),
  ]
  refuseIfAny([
    ...locked.map((field) => problem(field, 'FIELD_LOCKED', { status: file.status })),
    ...others.filter(({ field }) => !locked.some((name) => name === field)),
  ])

  const stamped = { ...proposal.file, lastUpdatedAt: context.now, lastUpdatedBy: context.actor.id }
  return moveAfterEdit({ file: stamped, audit: changes }, context)
}
