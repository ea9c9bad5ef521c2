import type { Fields } from '../files/fields.ts'
import { type FounderFile, slotField, type Upload, uploadIn } from '../files/file.ts'
import { isImageSlot, pdfRule } from './upload-rules.ts'

/**
 * Whether the file no longer needs an upload: a PDF older than the newest five, or an image that is neither
 * current nor in the last `approved` version. A lead may still have a link to such a PDF.
 */
export function isSuperseded(file: FounderFile, upload: Upload, approved: Fields): boolean {
  const current = uploadIn(file, upload.slot)
  if (!isImageSlot(upload.slot)) return upload.version <= (current?.version ?? 0) - pdfRule.keptVersions
  return current?.id !== upload.id && !approved[slotField(upload.slot)]?.startsWith(`v${upload.version}.`)
}
