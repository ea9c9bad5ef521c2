import { type Asset, assetIn, type FounderFile } from '../files/file.ts'
import { type ImageType, imageExtensions, isImageSlot } from './upload-rules.ts'

/** No slug has an underscore, so no file's folder can be this one. */
export const incomingFolder = 'founder-files/_incoming/'

/** An upload's own place, which no other upload ever wants. */
export function incomingPath(assetId: string): string {
  return incomingFolder + assetId
}

/** Where an upload belongs, given the file's slug and its current uploads. */
export function properPath(file: FounderFile, asset: Asset): string {
  const folder = `founder-files/${file.slug}`
  if (!isImageSlot(asset.slot)) return `${folder}/${asset.slot}/v${asset.version}.pdf`
  const extension = imageExtensions[asset.contentType as ImageType]
  return assetIn(file, asset.slot)?.id === asset.id
    ? `${folder}/${asset.slot}.${extension}`
    : `${folder}/previous/${asset.slot}-v${asset.version}.${extension}`
}
