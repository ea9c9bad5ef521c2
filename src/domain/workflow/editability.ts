import { type Admin, can } from '../accounts/admin.ts'
import { declarationOf } from '../files/declarations.ts'
import type { FounderFile } from '../files/file.ts'
import { Refusal } from '../refusal.ts'
import { archivedRefusal } from './archive-windows.ts'

/** Under review, a file belongs to its holder and to Editorial Leads. */
export function lockRefusal(file: FounderFile, actor: Admin): Refusal | null {
  const isTheirs = file.holder?.actorId === actor.id || can(actor, 'files.override-review')
  if (file.status !== 'under-review' || isTheirs) return null
  return Refusal.of('FILE_LOCKED', { holder: file.holder?.actorName ?? '' })
}

/** Why this admin may change nothing in the file, if that is so. */
export function editRefusal(file: FounderFile, actor: Admin): Refusal | null {
  if (!can(actor, 'files.edit')) return Refusal.of('FORBIDDEN', {})
  return archivedRefusal(file) ?? lockRefusal(file, actor)
}

/** Whether the file's state locks this field, even for an admin who may edit the rest. */
export function isFieldLocked(file: Pick<FounderFile, 'status' | 'slugState'>, field: string): boolean {
  if (field === 'slug') return file.slugState === 'locked' || file.status !== 'draft'
  if (!declarationOf(field)?.draftOnly) return false
  return file.status !== 'draft' && file.status !== 'needs-updates'
}

export function requireEditable(file: FounderFile, actor: Admin): void {
  const refusal = editRefusal(file, actor)
  if (refusal) throw refusal
}
