import type { DroppedSource } from '../../../actions/sheets/dropped-uploads.ts'
import {
  calledOffBy,
  createdBy,
  leftIncompleteBy,
  type Plan,
  takenOfflineBy,
  takenOutOfReviewBy,
  updatedBy,
} from '../../../actions/sheets/plan-import.ts'
import type { PlannedRow } from '../../../actions/sheets/plan-row.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { SheetProblem } from '../../../domain/sheets/sheet.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { formatNumber } from '../../../i18n/format.ts'
import { differenceWording } from '../../../i18n/history/difference.ts'
import { problemMessage } from '../../../i18n/problems/word.ts'
import { importWording } from '../../../i18n/sheets/screen.ts'
import { sha256 } from '../../../services/hashing.ts'
import { pacer } from '../../../services/pace.ts'
import type { AdminContext } from '../../env.ts'
import { adminView } from '../render.ts'
import { differencesOf, type RowDifferences } from './differences.ts'

export interface Outcome {
  plan: Plan
  /** `stale` is a preview given in place of an import, because the one before it no longer holds. */
  stage: 'preview' | 'stale' | 'refused' | 'written'
  uploads: DroppedSource['named']
}

export interface ImportErrorJson {
  row: number | null
  column: string | null
  field: string | null
  code: string
  message_en: string
  message_ar: string
  message_fr: string
}

export interface ImportJson {
  /** Only with errors, as in any refusal. */
  code?: string
  message?: string
  created: number
  updated: number
  unchanged: number
  /** Slugs. */
  takenOffline: string[]
  takenOutOfReview: string[]
  calledOff: string[]
  ignoredColumns: string[]
  uploads: DroppedSource['named']
  errorCount: number
  errors: ImportErrorJson[]
}

const most = { errorsInJson: 10_000, errorsShown: 1000, rowsShown: 200, fieldsShown: 4 }

/** Stands for the files that the admin was told would change status or lose an approval. Empty if there are none. */
export function statusDigest({ rows }: Plan): string {
  const moved = rows.filter(
    ({ seen, status, losesApproval }) => losesApproval || (seen && seen.status !== status),
  )
  return moved.length > 0
    ? sha256(moved.map(({ slug, status }) => `${slug} ${status}`).join()).slice(0, 16)
    : ''
}

export async function importJson(lang: Lang, { plan, stage, uploads }: Outcome): Promise<ImportJson> {
  const [errors, pace] = [[] as ImportErrorJson[], pacer()]
  for (const { row, column, problem } of plan.problems.slice(0, most.errorsInJson)) {
    errors.push({
      row,
      column,
      field: problem.field,
      code: problem.code,
      message_en: problemMessage('en', problem),
      message_ar: problemMessage('ar', problem),
      message_fr: problemMessage('fr', problem),
    })
    await pace()
  }
  const counted = stage === 'refused' ? { ...plan, rows: [] } : plan
  return {
    ...(errors[0] && { code: errors[0].code, message: errors[0][`message_${lang}`] }),
    created: createdBy(counted).length,
    updated: updatedBy(counted).length,
    unchanged: plan.unchanged,
    takenOffline: takenOfflineBy(counted).map(({ slug }) => slug),
    takenOutOfReview: takenOutOfReviewBy(counted).map(({ slug }) => slug),
    calledOff: calledOffBy(counted).map(({ slug }) => slug),
    ignoredColumns: plan.ignored,
    uploads,
    errorCount: plan.problems.length,
    errors,
  }
}

function listed(lang: Lang, items: string[], limit: number): string {
  const shown = items
    .slice(0, limit)
    .map(isolate)
    .join(lang === 'ar' ? '، ' : ', ')
  const rest = items.length - limit
  return rest > 0 ? `${shown} ${importWording[lang].more(formatNumber(lang, rest))}` : shown
}

function rowView(
  lang: Lang,
  planned: PlannedRow,
  differences?: RowDifferences,
): Views['admin/sheets/report']['rows'][number] {
  const { row, slug, titles, seen, status, missing } = planned
  const notes = (['changed', 'emptied', 'cleaned', 'missing'] as const).flatMap((kind) => {
    const labels = planned[kind].map((field) => fieldLabel(lang, field))
    return labels.length > 0 ? importWording[lang][kind](listed(lang, labels, most.fieldsShown)) : []
  })
  const newStatus = seen && seen.status !== status ? status : null
  return {
    row,
    slug,
    title: titles[lang],
    isNew: !seen,
    isComplete: !seen && missing.length === 0,
    isIncomplete: missing.length > 0,
    newStatus,
    notes,
    differences,
  }
}

function errorView(
  lang: Lang,
  { row, column, problem, absent }: SheetProblem,
): Views['admin/sheets/report']['errors'][number] {
  const label = problem.field && fieldLabel(lang, problem.field)
  return { row, column, label, message: problemMessage(lang, problem), absent }
}

export async function importReport(c: AdminContext, { plan, stage }: Outcome): Promise<string> {
  const { lang } = c.var
  const [offline, incomplete] = [takenOfflineBy(plan), leftIncompleteBy(plan)]
  const titlesOf = (rows: PlannedRow[], limit = rows.length): string =>
    listed(
      lang,
      rows.map(({ titles }) => titles[lang]),
      limit,
    )
  const rows = plan.problems.length > 0 && stage !== 'written' ? [] : plan.rows.slice(0, most.rowsShown)
  const differences = await differencesOf(c, plan, rows)
  return adminView(c, 'sheets/report', {
    t: importWording[lang],
    marks: differenceWording[lang],
    stage,
    counts: [
      { name: 'created', value: createdBy(plan).length },
      { name: 'updated', value: updatedBy(plan).length },
      { name: 'unchanged', value: plan.unchanged },
      { name: 'offline', value: offline.length },
    ],
    offline: titlesOf(offline),
    outOfReview: titlesOf(takenOutOfReviewBy(plan)),
    calledOff: titlesOf(calledOffBy(plan)),
    incomplete: { count: incomplete.length, titles: titlesOf(incomplete, 10) },
    ignored: listed(lang, plan.ignored, 20),
    added: listed(
      lang,
      plan.additions.map(({ name }) => name),
      50,
    ),
    rows: rows.map((row) => rowView(lang, row, differences.get(row))),
    rowCount: plan.rows.length,
    errors: plan.problems.slice(0, most.errorsShown).map((problem) => errorView(lang, problem)),
    errorCount: plan.problems.length,
    action: `/admin/import?seen=${statusDigest(plan)}`,
  })
}
