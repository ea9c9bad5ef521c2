import { dayOf, type Instant } from '../time.ts'
import { type BackedFile, backedTitles, type Step, type Titles } from './backing.ts'
import { daysLeft, feeForDays } from './billing.ts'
import { daysIn, endOfMonth, type Month, monthOf, startOfMonth } from './month.ts'
import type { Sponsor } from './sponsor.ts'

// A file is charged to the month's end as soon as the sponsor backs it, and the rest of the month is credited
// as soon as it stops. So every credit follows a charge, and the lines add up to the days owed.

export type Terms = Pick<
  Sponsor,
  'name' | 'nameAr' | 'monthlyFee' | 'currency' | 'contractStart' | 'contractEnd'
>

/** Days and money are negative in a credit. A line of rounding has no file and no date. */
export interface StatementLine {
  kind: 'fee' | 'charge' | 'credit' | 'rounding'
  reason: 'month-start' | Step['reason'] | 'rounding'
  fileId: string | null
  fileNumber: number | null
  date: string | null
  days: number
  amount: number
}

/** Money is in minor units. */
export interface Statement extends Terms {
  month: Month
  daysInMonth: number
  files: { id: string; fileNumber: number; titles: Titles; days: number }[]
  lines: StatementLine[]
  days: number
  total: number
  /** The different addresses handed over in the month. */
  people: number
}

const sum = <Key extends string>(items: Record<Key, number>[], key: Key): number =>
  items.reduce((total, item) => total + item[key], 0)

function linesOf(terms: Terms, month: Month, file: BackedFile): StatementLine[] {
  const lines: StatementLine[] = []
  function add(kind: StatementLine['kind'], reason: StatementLine['reason'], at: Instant): void {
    const days = daysLeft(terms, at)
    if (days === 0) return
    const signed = (value: number): number => (kind === 'credit' ? 0 - value : value)
    const amount = signed(feeForDays(terms.monthlyFee, days, daysIn(month)))
    const { id: fileId, fileNumber } = file
    const date = dayOf(at < terms.contractStart ? terms.contractStart : at)
    lines.push({ kind, reason, fileId, fileNumber, date, days: signed(days), amount })
  }

  let wasBacking = file.steps.findLast((step) => monthOf(step.at) < month)?.isBacking ?? false
  if (wasBacking) add('fee', 'month-start', startOfMonth(month))
  for (const { at, reason, isBacking } of file.steps.filter((step) => monthOf(step.at) === month)) {
    if (isBacking && !wasBacking) add(reason === 'published' ? 'fee' : 'charge', reason, at)
    if (wasBacking && !isBacking) add('credit', reason, at)
    wasBacking = isBacking
  }
  return lines
}

export function drawUpStatement(terms: Terms, month: Month, backed: BackedFile[], people: number): Statement {
  const [monthEnd, daysInMonth] = [endOfMonth(month), daysIn(month)]
  const files: Statement['files'] = []
  const lines: StatementLine[] = []
  for (const file of backed.toSorted((a, b) => a.fileNumber - b.fileNumber)) {
    const own = linesOf(terms, month, file)
    const titles = backedTitles(file.steps.filter((step) => step.at <= monthEnd))
    if (!titles || own.length === 0) continue
    files.push({ id: file.id, fileNumber: file.fileNumber, titles, days: sum(own, 'days') })
    lines.push(...own)
  }

  const { name, nameAr, monthlyFee, currency, contractStart, contractEnd } = terms
  const days = sum(lines, 'days')
  const total = feeForDays(monthlyFee, days, daysInMonth)
  // Each line is rounded by itself, and the total only once.
  const amount = total - sum(lines, 'amount')
  if (amount !== 0)
    lines.push({
      kind: 'rounding',
      reason: 'rounding',
      fileId: null,
      fileNumber: null,
      date: null,
      days: 0,
      amount,
    })
  const shownTerms = { name, nameAr, monthlyFee, currency, contractStart, contractEnd }
  return { month, ...shownTerms, daysInMonth, files, lines, days, total, people }
}

/** Null if the sponsor has never backed a file. */
export function firstBackedMonth(files: BackedFile[]): Month | null {
  const [first] = files.flatMap((file) => file.steps.find((step) => step.isBacking)?.at ?? []).sort()
  return first ? monthOf(first) : null
}
