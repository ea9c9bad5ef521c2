import type { FounderFile } from '../../../../domain/files/file.ts'
import type { Lang } from '../../../../domain/lang.ts'
import { editPath, uploadPath } from '../../paths.ts'

/** Without versions, it compares the current PDF with the one before. */
export function comparePath(
  file: Pick<FounderFile, 'id'>,
  lang: Lang,
  versions?: { from: number; to: number },
): string {
  return `${editPath(file)}/${uploadPath(lang)}/compare${versions ? `?from=${versions.from}&to=${versions.to}` : ''}`
}
