import { type Lang, langs, perLang } from '../lang.ts'
import type { Instant } from '../time.ts'

/** A row of History that sets a file's sponsor or a title. With no `field`, it sets the status. */
export interface HistoryRow {
  at: Instant
  field: string | null
  toValue: string | null
}

export type Titles = Record<Lang, string>

/** A change in a file's life, and how things stood for one sponsor after it. */
export interface Step {
  at: Instant
  reason: 'published' | 'sponsor-change' | 'archived' | 'restored'
  isLinked: boolean
  /** The sponsor is linked, and the file has been published and is not archived. */
  isBacking: boolean
  /** As last approved. */
  titles: Titles
}

export interface BackedFile {
  id: string
  fileNumber: number
  steps: Step[]
}

export const titleField = (lang: Lang): string => `langs.${lang}.title`

/** After a clock was set back, a row may be dated later than one that follows it. The order decides. */
function inOrderOfTime(rows: HistoryRow[]): HistoryRow[] {
  let earliest: Instant | undefined
  const newestFirst = rows.toReversed().map((row) => {
    if (!earliest || row.at < earliest) earliest = row.at
    return { ...row, at: earliest }
  })
  return newestFirst.reverse()
}

/** Plays one file's History, oldest row first. */
export function stepsOf(sponsorId: string, rows: HistoryRow[]): Step[] {
  const steps: Step[] = []
  const values = new Map<string | null, string | null>()
  let titles = perLang(() => '')
  let wasPublished = false

  for (const { at, field, toValue } of inOrderOfTime(rows)) {
    const reason = field ? field === 'sponsorId' && 'sponsor-change' : reasonOf(values.get(null), toValue)
    values.set(field, toValue)
    if (reason === 'published') {
      wasPublished = true
      titles = perLang((lang) => values.get(titleField(lang)) ?? '')
    }
    const isLinked = values.get('sponsorId') === sponsorId
    const isBacking = isLinked && wasPublished && values.get(null) !== 'archived'
    if (reason) steps.push({ at, reason, isLinked, isBacking, titles })
  }
  return steps
}

function reasonOf(from: string | null | undefined, to: string | null): Step['reason'] | null {
  if (to === 'published' || to === 'archived') return to
  return from === 'archived' ? 'restored' : null
}

/** The titles approved when the sponsor last backed the file. Null if it never has. */
export function backedTitles(steps: Step[]): Titles | null {
  return steps.findLast((step) => step.isBacking)?.titles ?? null
}

export const historyFields = ['sponsorId', ...langs.map(titleField)]
