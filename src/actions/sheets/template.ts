import { declarationOf } from '../../domain/files/declarations.ts'
import { slotOfField } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { helpWorksheet, sheetColumns } from '../../domain/sheets/sheet.ts'
import { imageRules, isImageSlot } from '../../domain/uploads/upload-rules.ts'
import { fieldLabel } from '../../i18n/files/fields.ts'
import { templateWording } from '../../i18n/sheets/template.ts'
import { writeSheet } from '../../services/sheets/process.ts'
import type { App } from '../app.ts'
import { termWorksheets } from './export-files.ts'

function hintFor(lang: Lang, column: string): string {
  const t = templateWording[lang]
  const [declared, slot] = [declarationOf(column), slotOfField(column)]
  if (slot) {
    const rule = isImageSlot(slot) && imageRules[slot]
    return rule ? t.image(rule.ratioName, `${rule.minWidth}×${rule.minHeight}`) : t.pdf
  }
  if (column === 'slug' || column === 'category' || column === 'sponsorId') return t[column]
  if (declared?.kind === 'flag') return t.flag(declared.initial ? t.yes : t.no)
  return declared && 'min' in declared ? t[declared.kind](declared.min, declared.max) : ''
}

function isNeeded(column: string): boolean {
  const points = declarationOf('learningPoints')
  const place = /^learningPoints\.(\d)/.exec(column)?.[1]
  if (place && points?.kind === 'list') return Number(place) < points.min
  return column === 'topics' || declarationOf(column)?.required === true
}

/** An empty sheet, with a worksheet that explains each column, and the categories and topics to choose from. */
export async function importTemplate(app: App, lang: Lang): Promise<Buffer> {
  const t = templateWording[lang]
  const help = sheetColumns.map((column) => [
    column,
    fieldLabel(lang, column),
    isNeeded(column) ? t.yes : t.no,
    hintFor(lang, column),
  ])
  return writeSheet([
    { name: 'Files', rows: [[...sheetColumns]] },
    { name: helpWorksheet, rows: [t.headers, ...help] },
    ...(await termWorksheets(app, () => true)),
  ])
}
