import { readFile } from 'node:fs/promises'
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf'
import { isCutOff } from './ending.ts'
import type { PdfReading } from './reading.ts'

/** PDF.js gets the whole file. Giving it ranges costs more on long files, because it copies each one twice. */
export async function countPages(file: string): Promise<PdfReading> {
  const bytes = await readFile(file)
  if (isCutOff(bytes)) return { fault: 'PDF_CUT_OFF' }
  const data = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
  // Loaded outside the `try`, so that a broken installation is not blamed on the file.
  await getResolvedPDFJS()
  try {
    const pdf = await getDocumentProxy(data, { isEvalSupported: false, verbosity: 0 })
    await pdf.getPage(1).finally(() => pdf.destroy())
    return { pageCount: pdf.numPages }
  } catch (error) {
    const needsPassword = (error as Error).name === 'PasswordException'
    return { fault: needsPassword ? 'PDF_PASSWORD_PROTECTED' : 'PDF_UNREADABLE' }
  }
}
