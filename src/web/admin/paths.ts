import type { FounderFile, Slot, Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'

export const filesPath = '/admin/founder-files'

/** Forms and links address a file by id, so that a rename breaks none that is open. */
export function editPath(file: Pick<FounderFile, 'id'>): string {
  return `${filesPath}/${file.id}`
}

export function previewPath(file: Pick<FounderFile, 'id'>, lang: Lang): string {
  return `${editPath(file)}/preview/${lang}`
}

/** Where a slot's uploads are posted, below the file's address. */
export function uploadPath(slot: Slot): string {
  return { cover: 'cover', og: 'og-image', en: 'pdf/en', ar: 'pdf/ar', fr: 'pdf/fr' }[slot]
}

/** Where a signed-in admin gets one kept version: an image's bytes, or a redirect to a PDF. */
export function versionPath(fileId: string, { slot, version }: Pick<Upload, 'slot' | 'version'>): string {
  return `${editPath({ id: fileId })}/${uploadPath(slot)}/v${version}`
}
