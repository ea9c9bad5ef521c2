import type { FounderFile } from '../../../domain/files/file.ts'
import { readInput, readRevision } from '../../../domain/input.ts'
import { editChangesStatus } from '../../../domain/workflow/states.ts'
import type { AdminContext } from '../../env.ts'
import { wanted } from '../../respond.ts'

/** True if the screen was loaded before the file was submitted or published, and so gave no warning. False for JSON. */
export function missedStatusWarning(c: AdminContext, file: FounderFile, sentRevision: unknown): boolean {
  const seen = readRevision(readInput(), sentRevision) ?? file.revision
  return wanted(c) !== 'json' && seen < file.revision && editChangesStatus(file)
}
