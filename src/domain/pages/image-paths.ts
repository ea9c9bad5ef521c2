/** Outside the files' folders, and by the upload's id, so that a new slug moves nothing. */
export const pagesFolder = 'pdf-pages/'

/** No name is used twice, so a late deletion never hits a blob of a later drawing. */
export function pagesPath(pdfId: string, unique: string): string {
  return `${pagesFolder}${pdfId}/${unique}`
}
