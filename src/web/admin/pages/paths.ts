import type { Upload } from '../../../domain/files/file.ts'
import type { PageImageSize } from '../../../domain/pages/page.ts'
import { versionPath } from '../paths.ts'

/** Where a signed-in admin gets one page of a kept PDF version, as WebP. */
export function pageImagePath(
  fileId: string,
  pdf: Pick<Upload, 'slot' | 'version'>,
  page: number,
  size: PageImageSize = 'large',
): string {
  return `${versionPath(fileId, pdf)}/pages/${page}${size === 'thumbnail' ? '?thumb' : ''}`
}
