import { readFile, stat } from 'node:fs/promises'
import type { Slot, Upload } from '../../domain/files/file.ts'
import { Refusal, refuseIfAny } from '../../domain/refusal.ts'
import {
  type ImageSlot,
  isImageSlot,
  isImageType,
  maxBytesFor,
  pdfRule,
} from '../../domain/uploads/upload-rules.ts'
import { dimensionProblems, tooLargeProblem, uploadProblem } from '../../i18n/uploads/problems.ts'
import { sha256Of } from '../../services/hashing.ts'
import { decodesWhole, measureImage } from '../../services/images/reader.ts'
import { readPdf } from '../../services/pdf/reader.ts'
import { sniff } from '../../services/sniff.ts'

type Content = Pick<Upload, 'contentType' | 'pageCount' | 'width' | 'height'>
export type UploadFacts = Content & Pick<Upload, 'sizeBytes' | 'sha256'>

export function uploadRefusal(...problem: Parameters<typeof uploadProblem>): Refusal {
  return new Refusal([uploadProblem(...problem)])
}

async function inspectPdf(slot: Slot, file: string): Promise<Content> {
  const type = await sniff(file)
  if (type?.mime !== pdfRule.type) {
    throw uploadRefusal(slot, 'WRONG_FILE_TYPE', (t) => t.notPdf(type?.ext.toUpperCase() ?? null))
  }
  const reading = await readPdf(file)
  if ('fault' in reading) throw uploadRefusal(slot, reading.fault, (t) => t[reading.fault])
  return { contentType: type.mime, pageCount: reading.pageCount, width: null, height: null }
}

async function inspectImage(slot: ImageSlot, file: string): Promise<Content> {
  const type = await sniff(file)
  if (!type || !isImageType(type.mime)) {
    throw uploadRefusal(slot, 'WRONG_FILE_TYPE', (t) => t.notImage(type?.ext.toUpperCase() ?? null))
  }
  const bytes = await readFile(file)
  const dimensions = await measureImage(bytes)
  if (dimensions) refuseIfAny(dimensionProblems(slot, dimensions))
  if (!dimensions || !(await decodesWhole(bytes)))
    throw uploadRefusal(slot, 'IMAGE_UNREADABLE', (t) => t.imageUnreadable)
  return { contentType: type.mime, pageCount: null, ...dimensions }
}

/** What a local file is, by its content alone. Refuses one that this slot does not take. */
export async function inspectUpload(slot: Slot, file: string): Promise<UploadFacts> {
  const { size } = await stat(file)
  if (size === 0) throw uploadRefusal(slot, 'EMPTY_FILE', (t) => t.empty)
  if (size > maxBytesFor(slot)) throw new Refusal([tooLargeProblem(slot, size)])
  const content = await (isImageSlot(slot) ? inspectImage(slot, file) : inspectPdf(slot, file))
  return { ...content, sizeBytes: size, sha256: await sha256Of(file) }
}
