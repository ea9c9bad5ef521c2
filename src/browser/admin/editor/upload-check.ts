import type { Slot } from '../../../domain/files/file.ts'
import type { WordedProblem } from '../../../domain/problems.ts'
import {
  dimensionFaults,
  type ImageSlot,
  isImageSlot,
  isImageType,
  maxBytesFor,
} from '../../../domain/uploads/upload-rules.ts'
import { dimensionProblems, tooLargeProblem, uploadProblem } from '../../../i18n/uploads/problems.ts'

async function imageProblems(slot: ImageSlot, file: File): Promise<WordedProblem[]> {
  // The bitmap follows EXIF rotation, as the server does. If it cannot be decoded, the server says why.
  const bitmap = await createImageBitmap(file).catch(() => null)
  if (!bitmap)
    return isImageType(file.type) ? [] : [uploadProblem(slot, 'WRONG_FILE_TYPE', (t) => t.notImage(null))]
  const problems = dimensionProblems(slot, bitmap)
  bitmap.close()
  return problems
}

/** What the server would refuse, as far as the browser can tell before sending a byte. */
export async function problemsBeforeUpload(slot: Slot, file: File): Promise<WordedProblem[]> {
  if (file.size === 0) return [uploadProblem(slot, 'FILE_REQUIRED', (t) => t.empty)]
  if (file.size > maxBytesFor(slot)) return [tooLargeProblem(slot, file.size)]
  if (isImageSlot(slot)) return imageProblems(slot, file)
  const start = await file
    .slice(0, 100_000)
    .text()
    .catch(() => '')
  return start.includes('%PDF-') ? [] : [uploadProblem(slot, 'WRONG_FILE_TYPE', (t) => t.notPdf(null))]
}

/** Whether a refused file is an image with enough pixels for a crop to make it fit. */
export async function canCrop(slot: Slot, file: File): Promise<boolean> {
  if (!isImageSlot(slot) || !file.type.startsWith('image/')) return false
  const bitmap = await createImageBitmap(file).catch(() => null)
  const isLargeEnough = !!bitmap && !dimensionFaults(slot, bitmap).includes('IMAGE_TOO_SMALL')
  bitmap?.close()
  return isLargeEnough
}
