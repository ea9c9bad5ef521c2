import { stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { findAccount } from '../../actions/accounts/find-account.ts'
import { applyImport } from '../../actions/sheets/apply-import.ts'
import { folderUploads, nearPathsIn } from '../../actions/sheets/folder-uploads.ts'
import {
  calledOffBy,
  createdBy,
  leftIncompleteBy,
  type Plan,
  planImport,
  takenOfflineBy,
  takenOutOfReviewBy,
  updatedBy,
} from '../../actions/sheets/plan-import.ts'
import type { PlannedRow } from '../../actions/sheets/plan-row.ts'
import type { SheetProblem } from '../../domain/sheets/sheet.ts'
import { problemMessage } from '../../i18n/problems/word.ts'
import { readSheet } from '../../services/sheets/process.ts'
import { CommandError, counted } from '../command.ts'
import { dryRun } from '../erasure.ts'
import { withApp } from '../open-app.ts'

function problemLine({ row, column, problem }: SheetProblem): string {
  const place = [row && `Row ${row}`, column && `column ${column}`].filter(Boolean).join(', ')
  const field = place && problem.field ? ` (${problem.field})` : ''
  return `${place}${field}${place && ': '}${problemMessage('en', problem)}`
}

function rowLine({ seen, slug, status, changed, emptied, cleaned, missing }: PlannedRow): string {
  const parts = Object.entries({ changes: changed, empties: emptied, 'takes markup out of': cleaned })
    .filter(([, fields]) => fields.length > 0)
    .map(([verb, fields]) => `${verb} ${fields.join(', ')}`)
  if (seen && seen.status !== status) parts.push(`goes from ${seen.status} to ${status}`)
  if (missing.length > 0) parts.push(`lacks ${counted(missing.length, 'field')} for review`)
  return `  ${seen ? 'change' : 'create'} ${slug}${parts.length > 0 ? `: ${parts.join('; ')}` : ''}`
}

function printPlan(plan: Plan, isDone: boolean): void {
  const [create, change, take, call] = isDone
    ? ['Created', 'changed', 'Took', 'Called']
    : ['Would create', 'change', 'Would take', 'Would call']
  for (const { list, name } of plan.additions) console.log(`  add to ${list}: ${name}`)
  for (const row of plan.rows) console.log(rowLine(row))
  console.log(
    `${create} ${counted(createdBy(plan).length, 'file')} and ${change} ${updatedBy(plan).length}. Unchanged: ${plan.unchanged}.`,
  )
  const warn = (rows: PlannedRow[], words: (count: number) => string): void => {
    if (rows.length > 0) console.log(`${words(rows.length)}: ${rows.map(({ slug }) => slug).join(', ')}.`)
  }
  warn(takenOfflineBy(plan), (count) => `${take} ${counted(count, 'live file')} offline`)
  warn(takenOutOfReviewBy(plan), (count) => `${take} ${counted(count, 'submitted file')} out of review`)
  warn(
    calledOffBy(plan),
    (count) => `${call} off the publishing of ${counted(count, 'file')} approved for later`,
  )
  const incomplete = leftIncompleteBy(plan).length
  if (incomplete > 0) console.log(`Not ready for review: ${counted(incomplete, 'file')}.`)
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { as: { type: 'string' }, yes: { type: 'boolean', default: false } },
    allowPositionals: true,
  })
  const [[file], email] = [positionals, values.as]
  if (!file || positionals.length > 1) throw new CommandError('Give exactly one SHEET.')
  if (!email) throw new CommandError('Say who is doing this, with --as EMAIL.')
  if (!(await stat(file).catch(() => null))?.isFile())
    throw new CommandError(`${file} is not a file. Give an XLSX or CSV file.`)

  await withApp(async (app) => {
    const actor = await findAccount(app.db, email)
    if (!actor?.isActive) throw new CommandError(`${email} is not an active account.`)
    const [sheet, folder] = [await readSheet(file), dirname(file)]
    const plan = await planImport(app, actor, sheet, await folderUploads(app, actor, folder))
    if (plan.ignored.length > 0) console.log(`Ignored columns: ${plan.ignored.join(', ')}.`)
    if (plan.problems.length > 0) {
      const ending = `The sheet has ${counted(plan.problems.length, 'error')}, and nothing has changed.`
      const near = await nearPathsIn(folder, sheet, plan.problems)
      const lines = plan.problems.map((each) => {
        const path = near.get(each.absent ?? '')
        return problemLine(each) + (path ? ` Did you mean “${path}”?` : '')
      })
      throw new CommandError([...lines, ending].join('\n'))
    }
    const done = values.yes ? await applyImport(app, actor, plan) : plan
    printPlan(done, values.yes)
    if (!values.yes) console.log(dryRun)
    if (done.problems.length > 0)
      throw new CommandError(
        [...done.problems.map(problemLine), 'The import stopped there. Run it again for the rest.'].join(
          '\n',
        ),
      )
  })
}
