import { countOf, type Digest, digestOf } from '../../db/move/rows.ts'
import { type Row, type Table, valueFault } from '../../db/move/table.ts'
import { clashesIn } from '../../db/sqlite/describe.ts'
import { progress, refusal, type Say } from './report.ts'
import type { Source } from './source.ts'

/** A table, with the count and the hash of the rows that it must get. */
export type Wanted = Table & Digest

const mostKept = 100

/** Reads every row once. Refuses if SQL Server would not hold all of them as they are. */
export async function checkValues({ db, tables }: Source, say: Say): Promise<Wanted[]> {
  const wanted: Wanted[] = []
  const faults: string[] = []
  let total = 0
  for (const table of tables) {
    const note = (row: Row, fault: string): void => {
      const where = table.key.map((name) => `${name} = ${row[name]}`).join(' and ')
      if (total++ < mostKept) faults.push(`${table.name}, where ${where}: ${fault}`)
    }
    const reached = progress(say, `Reading ${table.name}`, await countOf(db, table.name))
    const digest = await digestOf(db, table, {
      onPage(page, done) {
        for (const row of page) {
          for (const column of table.columns) {
            const fault = valueFault(column, row[column.name])
            if (fault) note(row, `${column.name} ${fault}`)
          }
        }
        reached(done)
      },
    })
    for (const { columns, row } of await clashesIn(db, table))
      note(
        row,
        `another row has the same ${columns.join(' and ')}, apart from letter case or spaces at the end`,
      )
    wanted.push({ ...table, ...digest })
  }
  if (total > 0)
    throw refusal('SQL Server would refuse or change these values. Correct them first:', faults, total)
  return wanted
}
