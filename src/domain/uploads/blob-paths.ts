import { type FounderFile, type Upload, uploadIn } from '../files/file.ts'
import { type ImageType, imageExtensions, isImageSlot } from './upload-rules.ts'

/** No slug has an underscore, so no file's folder can be this one. */
export const incomingFolder = 'founder-files/_incoming/'

/** Where an upload is first stored. The path holds its id, so no other upload can need it. */
export function incomingPath(uploadId: string): string {
  return incomingFolder + uploadId
}

/** Where an upload belongs, given the file's slug and its current uploads. */
export function properPath(file: FounderFile, upload: Upload): string {
  const folder = `founder-files/${file.slug}`
  if (!isImageSlot(upload.slot)) return `${folder}/${upload.slot}/v${upload.version}.pdf`
  const extension = imageExtensions[upload.contentType as ImageType]
  return uploadIn(file, upload.slot)?.id === upload.id
    ? `${folder}/${upload.slot}.${extension}`
    : `${folder}/previous/${upload.slot}-v${upload.version}.${extension}`
}
