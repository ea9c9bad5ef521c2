import type { Lang } from '../domain/lang.ts'

export interface GuideText {
  title: string
  subtitle: string
  description: string
  /** Each learning point, and the advice on its page of the PDF. */
  points: [point: string, advice: string][]
}

export interface Guide extends Record<Lang, GuideText> {
  slug: string
  category: 'funding' | 'growth' | 'operations' | 'legal' | 'hiring'
  topics: string[]
  readingTimeMinutes: number
}
