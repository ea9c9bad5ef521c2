import { ranges } from './field-rules.ts'

export const editionParts = ['title', 'subtitle', 'fullDescription', 'learningPoints', 'pdfUrl'] as const
export type EditionPart = (typeof editionParts)[number]

export interface EditionOutline {
  title: string | null
  subtitle: string | null
  fullDescription: string | null
  pdfVersion: number | null
  /** Each learning point's text in this language. */
  points: (string | null)[]
}

/** What one language still lacks for the gate, as far as can be told without asking storage. */
export function missingParts({ pdfVersion, points, ...texts }: EditionOutline): EditionPart[] {
  const hasPoints = points.length >= ranges.learningPoints.min && points.every(Boolean)
  const present = { ...texts, learningPoints: hasPoints, pdfUrl: pdfVersion }
  return editionParts.filter((part) => !present[part])
}
