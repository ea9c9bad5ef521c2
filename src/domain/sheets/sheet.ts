import { fileFieldNames, fileFields, textFields } from '../files/declarations.ts'
import { langs } from '../lang.ts'
import type { Problem } from '../problems.ts'

export const sheetLimits = { bytes: 20_000_000, unpackedBytes: 60_000_000, rows: 5000, columns: 200 } as const

export const pointPlaces = Array.from({ length: fileFields.learningPoints.max }, (_, place) => place)

/** The field paths that a sheet may have as columns, in the order of the template and the export. */
export const sheetColumns: readonly string[] = [
  'slug',
  ...langs.flatMap((lang) => [...textFields, 'pdfUrl'].map((name) => `langs.${lang}.${name}`)),
  ...fileFieldNames.filter((name) => name !== 'slug' && name !== 'learningPoints'),
  ...pointPlaces.flatMap((place) => langs.map((lang) => `learningPoints.${place}.${lang}`)),
]

const termColumns = ['slug', 'nameEn', 'nameAr', 'nameFr'] as const

/** The further worksheets of a workbook, which describe what its rows name. */
export const listColumns = {
  Categories: termColumns,
  Topics: termColumns,
  Sponsors: [
    'id',
    'name',
    'nameAr',
    'tier',
    'websiteUrl',
    'shortDescription',
    'shortDescriptionAr',
    'shortDescriptionFr',
    'contractStart',
    'contractEnd',
    'contactEmail',
    'lang',
    'leadEmails',
    'monthlyFee',
    'currency',
  ],
} as const
export type ListName = keyof typeof listColumns

/** The template's worksheet that explains the columns. */
export const helpWorksheet = 'Help'

/** By column. A column that the sheet lacks has no key, and an empty cell is an empty text. */
export type Cells = Record<string, string>

export interface SheetRow {
  /** As a spreadsheet program numbers it. */
  row: number
  cells: Cells
}

/** `row` and `column` are null when the problem is with the whole sheet or the whole row. */
export interface SheetProblem {
  row: number | null
  column: string | null
  problem: Problem
  /** The path in the cell, if no such PDF or image was found. */
  absent?: string | null
}

export interface Sheet {
  /** The letter of each column, by its field path. */
  letters: Record<string, string>
  /** The headers that name no field. */
  ignored: string[]
  rows: SheetRow[]
  lists: Record<ListName, SheetRow[]>
  problems: SheetProblem[]
}

/** A worksheet to write. Its first row is the header. */
export interface Worksheet {
  name: string
  rows: (string | number | null)[][]
}

export function unreadSheet(...problems: SheetProblem[]): Sheet {
  return { letters: {}, ignored: [], rows: [], lists: { Categories: [], Topics: [], Sponsors: [] }, problems }
}

export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
}
