import {
  type FounderFile,
  type Slot,
  slotField,
  slots,
  type Upload,
  uploadIn,
  withUpload,
} from '../../domain/files/file.ts'
import { perLang } from '../../domain/lang.ts'
import type { Problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import { exportedPath, innerPath } from '../../domain/sheets/paths.ts'
import type { Cells } from '../../domain/sheets/sheet.ts'
import { isImageSlot, pdfRule } from '../../domain/uploads/upload-rules.ts'
import { problemMessage } from '../../i18n/problems/word.ts'
import { excerpt, sheetProblem, sheetProblems } from '../../i18n/sheets/problems.ts'
import { uploadProblem } from '../../i18n/uploads/problems.ts'
import type { UploadFacts } from '../uploads/inspect.ts'

/** A PDF or an image that has passed its checks. */
export interface FoundUpload {
  facts: UploadFacts
  store(file: FounderFile, slot: Slot): Promise<FounderFile>
}

/** Where the PDFs and images that a sheet names are: in a folder, or dropped on the page. */
export interface UploadSource {
  kind: 'folder' | 'dropped'
  /** Null if it is not there. Refuses one that this slot does not take. */
  find(path: string, slot: Slot): Promise<FoundUpload | null>
}

export interface RowUploads {
  /** The file as it would be with them. */
  file: FounderFile
  changed: Map<Slot, FoundUpload>
  problems: Problem[]
}

/** One file may serve the three languages, and is checked once for them. */
export function checkKey(path: string, slot: Slot): string {
  return `${isImageSlot(slot) ? slot : 'pdf'}:${path}`
}

/** Null when the slot stays as it is. */
async function newUpload(
  source: UploadSource,
  file: FounderFile,
  slot: Slot,
  cell: string,
): Promise<FoundUpload | null> {
  const refusal = (code: string, pick: Parameters<typeof sheetProblem>[2]): Refusal =>
    new Refusal([sheetProblem(slotField(slot), code, pick)])
  const path = innerPath(cell)
  if (!path) throw refusal('OUTSIDE_FOLDER', (t) => t.outsideFolder(excerpt(cell)))
  const current = uploadIn(file, slot)
  const found = await source.find(path, slot).catch((error) => {
    if (!(error instanceof Refusal)) throw error
    const named = error.problems.map((each) => ({
      field: slotField(slot),
      code: each.code,
      messages: perLang((lang) => {
        const t = sheetProblems[lang]
        const message = t.inUpload(excerpt(path), problemMessage(lang, each))
        return each.code === 'WRONG_ASPECT_RATIO' ? `${message} ${t.cropLater}` : message
      }),
    }))
    throw new Refusal(named as [Problem, ...Problem[]])
  })
  if (!found) {
    // An exported sheet can be edited and sent back alone.
    if (source.kind === 'dropped' && current && path === exportedPath(file.slug, current)) return null
    throw refusal('FILE_REQUIRED', (t) =>
      t[source.kind === 'folder' ? 'notInFolder' : 'notDropped'](excerpt(path)),
    )
  }
  if (found.facts.sha256 === current?.sha256) return null
  if (!isImageSlot(slot) && current && current.version >= pdfRule.lastVersion)
    throw new Refusal([
      uploadProblem(slot, 'VERSION_LIMIT_REACHED', (t) => t.lastVersion(pdfRule.lastVersion)),
    ])
  return found
}

/** The uploads that a row would replace. An empty cell keeps the present one, and so do the same bytes. */
export async function readUploads(
  source: UploadSource,
  cells: Cells,
  file: FounderFile,
): Promise<RowUploads> {
  const result: RowUploads = { file, changed: new Map(), problems: [] }
  for (const slot of slots) {
    const cell = cells[slotField(slot)]
    try {
      const found = cell && (await newUpload(source, file, slot, cell))
      if (!found) continue
      const version = (uploadIn(file, slot)?.version ?? 0) + 1
      const planned: Upload = {
        ...found.facts,
        slot,
        version,
        scan: 'clean',
        id: '',
        path: '',
        uploadedAt: '',
        uploadedBy: '',
      }
      result.file = withUpload(result.file, slot, planned)
      result.changed.set(slot, found)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      result.problems.push(...error.problems)
    }
  }
  return result
}
