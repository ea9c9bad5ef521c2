import { fileFields, languageTexts, textFields } from './declarations.ts'
import type { Texts } from './file.ts'

export const requiredTexts = textFields.filter((name) => languageTexts[name].required)
export const editionParts = [...requiredTexts, 'learningPoints', 'pdfUrl'] as const
export type EditionPart = (typeof editionParts)[number]

/** What one language still lacks for the gate, as far as can be told without asking storage. */
export function missingParts(
  texts: Partial<Texts>,
  points: (string | null)[],
  hasPdf: boolean,
): EditionPart[] {
  const hasPoints = points.length >= fileFields.learningPoints.min && points.every(Boolean)
  const present = { ...texts, learningPoints: hasPoints, pdfUrl: hasPdf }
  return editionParts.filter((part) => !present[part])
}
