import type { SheetProblem } from '../../domain/sheets/sheet.ts'
import { sheetProblem } from '../../i18n/sheets/problems.ts'

/** Stops the reading of a sheet, with the one problem that the user is told. */
export class Unreadable extends Error {
  readonly found: SheetProblem

  constructor(code: string, pick: Parameters<typeof sheetProblem>[2], row: number | null = null) {
    super(code)
    this.found = { row, column: null, problem: sheetProblem(null, code, pick) }
  }
}
