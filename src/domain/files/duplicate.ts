import { toFields, withFields } from './fields.ts'
import type { FounderFile } from './file.ts'

export const leftOutReasons = ['contract', 'malware', 'missing'] as const

/** Something of the original that its duplicate did not get. */
export interface LeftOut {
  field: string
  reason: (typeof leftOutReasons)[number]
}

/** A blank file with the original's content, apart from its slug, its uploads and its Featured place. */
export function withContentOf(blank: FounderFile, original: FounderFile, newId: () => string): FounderFile {
  const learningPoints = original.learningPoints.map((point) => ({ ...point, id: newId() }))
  return withFields(blank, toFields({ ...original, slug: blank.slug, isFeatured: false, learningPoints }))
}
