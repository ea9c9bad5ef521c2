import * as v from 'valibot'
import { slots } from '../../domain/files/file.ts'
import { about } from '../../domain/shape.ts'
import { sheetLimits } from '../../domain/sheets/sheet.ts'
import type { ImportErrorJson, ImportJson } from '../admin/sheets/report.ts'
import type { Subject } from './operation.ts'
import { fieldError, refusal } from './refusals.ts'
import {
  filePart,
  flag,
  integer,
  integerOrNull,
  megabytes,
  named,
  objectOf,
  text,
  textOrNull,
} from './schemas.ts'

const slot = about(v.picklist(slots), 'The cover, the sharing image, or a language’s PDF.')
const batch = 'A word of your choice, which ties uploads to their sheet.'

const rowError = objectOf<ImportErrorJson>()({
  row: about(integerOrNull, 'As a spreadsheet program numbers it.'),
  column: about(textOrNull, 'Its letter.'),
  ...fieldError.entries,
})

const report = named(
  'ImportReport',
  objectOf<ImportJson>()({
    code: about(v.optional(text), 'Only with errors, as in any refusal.'),
    message: v.optional(text),
    created: integer,
    updated: integer,
    unchanged: integer,
    takenOffline: about(v.array(text), 'The slugs of live files that it changes.'),
    takenOutOfReview: about(v.array(text), 'The slugs of submitted files that it sends back to draft.'),
    calledOff: about(v.array(text), 'The slugs of files whose approval for later it cancels.'),
    ignoredColumns: v.array(text),
    uploads: about(
      v.array(v.object({ path: text, slot, stamp: about(textOrNull, 'Null until it has been sent.') })),
      'The PDFs and images that the sheet names.',
    ),
    errorCount: about(integer, 'It is more than `errors` holds, if there are very many.'),
    errors: v.array(rowError),
  }),
)

const workbook = {
  200: {
    description: 'The workbook',
    types: ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  },
}

export const sheets: Subject = {
  name: 'Import and export',
  description: 'All files as one sheet, whose columns are field paths.',
  role: 'editor',
  operations: {
    importSheet: {
      route: 'POST /admin/import',
      summary: 'Create and change files from a sheet',
      details:
        'Rows match files by slug. Nothing is published. Send the PDFs and images that the sheet names first, with the same `batch`.',
      query: {
        dryRun: about(v.optional(flag), 'Only says what would happen.'),
        batch: about(v.optional(text), batch),
        seen: about(v.optional(text), 'Set by the Import screen. A script leaves it out.'),
      },
      upload: {
        file: filePart(`CSV or XLSX, up to ${megabytes(sheetLimits.bytes)} and ${sheetLimits.rows} rows.`),
      },
      answers: { 200: report, 422: v.union([report, refusal]) },
      refusals: { 422: 'The sheet has errors, or the request is wrong. Nothing was written.' },
    },
    uploadForImport: {
      route: 'POST /admin/import/uploads',
      summary: 'Send a PDF or an image that a sheet names',
      details: 'What is wrong with it is told among the sheet’s errors.',
      query: {
        batch: about(text, batch),
        path: about(text, 'As the sheet has it.'),
        slot,
        stamp: about(v.optional(text), 'Any mark of this file’s state. The report gives it back.'),
        size: about(
          v.optional(integer),
          'In bytes. The Import screen sends it in place of a file that is too large.',
        ),
      },
      upload: { file: filePart('The PDF or image.') },
      answers: { 204: { description: 'Kept' } },
    },
    getImportProgress: {
      route: 'GET /admin/import/progress',
      summary: 'Count the rows that your import has written',
      details: 'Both are 0 unless the process that answers is writing one.',
      answers: { 200: v.object({ done: integer, total: integer }) },
    },
    getImportTemplate: {
      route: 'GET /admin/import/template.xlsx',
      summary: 'Download a sheet to fill in',
      answers: workbook,
    },
    exportSheet: { route: 'GET /admin/export.xlsx', summary: 'Export the sheet', answers: workbook },
    exportZip: {
      route: 'GET /admin/export.zip',
      summary: 'Export the sheet, with the PDFs and images',
      answers: { 200: { description: 'The archive', types: ['application/zip'] } },
      refusals: { 422: '`EXPORT_TOO_LARGE`: use the `export` command.' },
    },
  },
}
