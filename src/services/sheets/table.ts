import {
  columnLetter,
  helpWorksheet,
  type ListName,
  listColumns,
  type Sheet,
  type SheetRow,
  sheetLimits,
  unreadSheet,
} from '../../domain/sheets/sheet.ts'
import { excerpt, sheetProblem } from '../../i18n/sheets/problems.ts'
import { fieldMeant, fieldOfHeader, findHeader } from './headers.ts'
import { Unreadable } from './unreadable.ts'

export interface Grid {
  name: string
  rows: string[][]
}

// Far past every rule, and what a spreadsheet program can hold. The rest is cut, and the text refused as too long.
const longestCell = 32_767
const formulaError = /^#(REF!|N\/A|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!|SPILL!|CALC!|ERROR!|VALEUR!|NOM\?)$/
const lostLetters = /\ufffd{2}|^[^\u0600-\u06ff]*\?{3}[^\u0600-\u06ff]*$/

const tidy = (cell = ''): string => (/^[\s\p{Cf}]*$/u.test(cell) ? '' : cell.slice(0, longestCell).trim())
const isList = (name: string): name is ListName => Object.hasOwn(listColumns, name)

/** A row of totals, or the line that closes a table copied from Markdown. */
function isFooter(values: string[]): boolean {
  const [first = '', ...others] = values.filter(Boolean)
  return (
    /^(```|(Totals?|TOTAL|المجموع|الإجمالي)\s*:?)$/.test(first) &&
    others.every((cell) => !/\p{L}/u.test(cell))
  )
}

function readHeader(sheet: Sheet, headers: string[], row: number): (string | undefined)[] {
  if (headers.findLastIndex(Boolean) >= sheetLimits.columns)
    throw new Unreadable('TOO_MANY_COLUMNS', (t) => t.tooManyColumns)
  const fields = headers.map(fieldOfHeader)
  for (const [index, header] of headers.map(excerpt).entries()) {
    const [field, column] = [fields[index], columnLetter(index)]
    const refuse = (...problem: Parameters<typeof sheetProblem>): number =>
      sheet.problems.push({ row, column, problem: sheetProblem(...problem) })
    const other = field && sheet.letters[field]
    const meant = !field && header && fieldMeant(header)
    if (other) refuse(field, 'DUPLICATE_COLUMN', (t) => t.twoColumns(header, other))
    else if (field) sheet.letters[field] = column
    else if (meant) refuse(header, 'UNKNOWN_FIELD', (t) => t.nearColumn(header, meant))
    else if (header) sheet.ignored.push(header)
  }
  return fields
}

/** What shows that a cell did not survive the saving of the sheet. */
function damageIn(field: string | undefined, header: string | undefined, cell: string) {
  if (!field)
    return cell && !header ? sheetProblem(null, 'STRAY_CELL', (t) => t.strayCell(excerpt(cell))) : null
  if (formulaError.test(cell)) return sheetProblem(field, 'FORMULA_ERROR', (t) => t.formula(cell))
  const isLost = /\.ar\b/.test(field) && lostLetters.test(cell.slice(0, 200))
  return isLost ? sheetProblem(field, 'UNKNOWN_ENCODING', (t) => t.lostLetters) : null
}

function readFiles(sheet: Sheet, grid: string[][], at: number): void {
  const headers = (grid[at] ?? []).map((cell) => tidy(cell))
  const fields = readHeader(sheet, headers, at + 1)
  if (sheet.problems.length > 0) return
  if (!sheet.letters.slug && !sheet.letters['langs.en.title'])
    throw new Unreadable('NO_HEADER', (t) => t.noKeyColumn, at + 1)

  for (let row = at + 2; row <= grid.length; row++) {
    const values = (grid[row - 1] ?? []).slice(0, sheetLimits.columns).map((cell) => tidy(cell))
    const isEmpty = fields.every((field, index) => !field || !values[index])
    const repeatsHeader = headers.every((header, index) => header === (values[index] ?? ''))
    if (isEmpty || repeatsHeader || isFooter(values)) continue
    if (sheet.rows.length === sheetLimits.rows) throw new Unreadable('TOO_MANY_ROWS', (t) => t.tooManyRows)
    const cells = Object.fromEntries(
      fields.flatMap((field, index) => (field ? [[field, values[index] ?? '']] : [])),
    )
    // Some programs number the rows in a first column with no header.
    const firstNamed = headers.findIndex(Boolean)
    let hasStray = false
    for (const [index, value] of values.entries()) {
      const problem = index >= firstNamed && damageIn(fields[index], headers[index], value)
      if (!problem || (hasStray && !problem.field)) continue
      sheet.problems.push({ row, column: columnLetter(index), problem })
      if (problem.field) delete cells[problem.field]
      else hasStray = true
    }
    sheet.rows.push({ row, cells })
  }
}

function readList(name: ListName, [headers = [], ...rows]: string[][]): SheetRow[] {
  const indexOf = (column: string): number =>
    headers.findIndex((header) => tidy(header).toLowerCase() === column.toLowerCase())
  const columns = listColumns[name].map((column) => [column, indexOf(column)] as const)
  // A worksheet of the team's own may have the same name.
  if (indexOf('nameAr') < 0) return []
  return rows
    .slice(0, sheetLimits.rows)
    .map((values, at) => ({
      row: at + 2,
      cells: Object.fromEntries(columns.map(([column, index]) => [column, tidy(values[index])])),
    }))
    .filter(({ cells }) => Object.values(cells).some(Boolean))
}

/** Finds the worksheet of files and its header, and gives each row's cells by field. */
export function toSheet(grids: Grid[]): Sheet {
  const sheet = unreadSheet()
  for (const { name, rows } of grids) if (isList(name)) sheet.lists[name] = readList(name, rows)
  const found = grids.flatMap((grid) => {
    const header = !isList(grid.name) && grid.name !== helpWorksheet && findHeader(grid.rows)
    return header ? [{ ...grid, ...header }] : []
  })
  // One known word, as in a worksheet of notes, makes no rival.
  const tables = found.some(({ known }) => known > 1) ? found.filter(({ known }) => known > 1) : found
  const [table] = tables
  if (!table) throw new Unreadable('NO_HEADER', (t) => t.noHeader)
  const names = excerpt(tables.map(({ name }) => name).join(', '))
  if (tables.length > 1) throw new Unreadable('SEVERAL_WORKSHEETS', (t) => t.severalWorksheets(names))
  readFiles(sheet, table.rows, table.at)
  return sheet
}
