import type { Fields } from '../files/fields.ts'
import { type Asset, assetIn, type FounderFile, slotField } from '../files/file.ts'
import { isImageSlot, pdfRule } from './upload-rules.ts'

/**
 * Whether the file itself has no more use for an upload: a PDF outside the newest five, or an image that
 * is neither current nor among the fields last `approved`. A lead may still hold such a PDF.
 */
export function isSuperseded(file: FounderFile, asset: Asset, approved: Fields): boolean {
  const current = assetIn(file, asset.slot)
  if (!isImageSlot(asset.slot)) return asset.version <= (current?.version ?? 0) - pdfRule.keptVersions
  return current?.id !== asset.id && !approved[slotField(asset.slot)]?.startsWith(`v${asset.version}.`)
}
