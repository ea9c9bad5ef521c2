// Runs as a process of its own: `read FILE` prints a sheet as lines of JSON, and `write` makes a workbook of such lines.
import { readFile } from 'node:fs/promises'
import { createInterface } from 'node:readline'
import { type Sheet, unreadSheet, type Worksheet } from '../../domain/sheets/sheet.ts'
import { toSheet } from './table.ts'
import { Unreadable } from './unreadable.ts'

async function sheetIn(bytes: Buffer): Promise<Sheet> {
  const signature = bytes.toString('hex', 0, 4)
  if (signature === 'd0cf11e0') throw new Unreadable('NOT_A_SHEET', (t) => t.oldWorkbook)
  if (signature === '504b0304') return toSheet(await (await import('./xlsx.ts')).readXlsx(bytes))
  return toSheet([{ name: '', rows: (await import('./csv.ts')).readCsv(bytes) }])
}

async function read(file: string): Promise<void> {
  const { rows, problems, ...rest } = await sheetIn(await readFile(file)).catch((error) => {
    if (error instanceof Unreadable) return unreadSheet(error.found)
    throw error
  })
  for (const line of [rest, ...rows, ...problems]) process.stdout.write(`${JSON.stringify(line)}\n`)
}

async function write(): Promise<void> {
  const worksheets: Worksheet[] = []
  for await (const line of createInterface(process.stdin)) {
    const nameOrRow = JSON.parse(line)
    if (typeof nameOrRow === 'string') worksheets.push({ name: nameOrRow, rows: [] })
    else worksheets.at(-1)?.rows.push(nameOrRow)
  }
  process.stdout.write(await (await import('./xlsx.ts')).writeXlsx(worksheets))
}

const [task, file = ''] = process.argv.slice(2)
await (task === 'read' ? read(file) : write())
