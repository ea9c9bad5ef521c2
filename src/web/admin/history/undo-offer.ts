import type { Admin } from '../../../domain/accounts/admin.ts'
import { applyEdit, type References } from '../../../domain/files/edit.ts'
import { withFields } from '../../../domain/files/fields.ts'
import { type FounderFile, withUpload } from '../../../domain/files/file.ts'
import { placeholderSlug } from '../../../domain/files/slug.ts'
import type { Undo } from '../../../domain/history/undo.ts'
import { Refusal } from '../../../domain/refusal.ts'
import type { Instant } from '../../../domain/time.ts'
import { pdfRule } from '../../../domain/uploads/upload-rules.ts'
import { editRefusal } from '../../../domain/workflow/editability.ts'
import { keptVersion, type Lookups } from './lookups.ts'

export interface UndoFacts {
  actor: Admin
  now: Instant
  lookups: Lookups
  takenFeaturedSlots: string[]
}

function afterUndo(file: FounderFile, undo: Undo, lookups: Lookups): FounderFile | null {
  if ('fields' in undo) {
    return undo.fields.slug === placeholderSlug(file.fileNumber) ? null : withFields(file, undo.fields)
  }
  const current = file.langs[undo.lang].pdf
  const kept = keptVersion(lookups, undo.lang, undo.version)
  const isUsable = kept && kept.scan !== 'malicious' && kept.sha256 !== current?.sha256
  return isUsable && (current?.version ?? 0) < pdfRule.lastVersion ? withUpload(file, undo.lang, kept) : null
}

function referencesOf(file: FounderFile, { categories, topics, sponsors }: Lookups): References {
  return {
    unknownCategory: categories.some(({ slug }) => slug === file.category) ? null : file.category,
    unknownTopics: file.topics.filter((topic) => !topics.some(({ slug }) => slug === topic)),
    sponsor: sponsors.find(({ id }) => id === file.sponsorId) ?? null,
    featured: null,
  }
}

/** Tries the edit against the same rules as a save, on facts that are read once for the whole page. */
export function canUndo(file: FounderFile, undo: Undo, facts: UndoFacts): boolean {
  const { actor, now, lookups, takenFeaturedSlots } = facts
  const after = editRefusal(file, actor) ? null : afterUndo(file, undo, lookups)
  if (!after || (after.isFeatured && takenFeaturedSlots.includes(after.category ?? ''))) return false
  try {
    const references = referencesOf(after, lookups)
    return applyEdit(file, { file: after, problems: [] }, { actor, now, references }).audit.length > 0
  } catch (error) {
    if (error instanceof Refusal) return false
    throw error
  }
}
