import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import { layoutWording } from '../../../i18n/admin/layout.ts'
import type { AdminContext } from '../../env.ts'
import { editPath } from '../paths.ts'
import { adminView } from '../render.ts'

/** The heading of a page that is about one file, with the way back to its edit screen. */
export function fileHeader(c: AdminContext, file: FounderFile, pageName: string | null = null): string {
  const { lang } = c.var
  return adminView(c, 'files/file-header', {
    files: layoutWording[lang].sections.files,
    href: editPath(file),
    fileNumber: file.fileNumber,
    title: displayTitle(file, lang),
    pageName,
  })
}
