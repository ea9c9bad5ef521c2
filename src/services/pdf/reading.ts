export type PdfFault = 'PDF_PASSWORD_PROTECTED' | 'PDF_CUT_OFF' | 'PDF_UNREADABLE' | 'PDF_TOO_COMPLEX'

export type PdfReading = { pageCount: number } | { fault: PdfFault }

export interface PdfLimits {
  /** Processor time, so that a busy machine does not make a good file look bad. */
  cpuMs: number
  /** All of the reading process's resident memory. */
  memoryBytes: number
}

export const pdfLimits: PdfLimits = { cpuMs: 15_000, memoryBytes: 260_000_000 }

/** What a page looks like, ready to store. */
export interface Picture {
  width: number
  height: number
  pixelHash: string
  sketch: string
  thumbnail: Uint8Array
  image: Uint8Array
}

/** What a page says, ready to store. */
export interface PageText {
  text: string
  words: string
}

/** What each task gives for a page. Null stands for a page that it cannot read. */
export interface PageResults {
  pictures: Picture | null
  words: PageText | null
}

export type PageTask = keyof PageResults

export interface PageRange {
  first: number
  last: number
}

export type PdfRequest = { file: string; limits: PdfLimits } & (
  | { task: 'count' }
  | { task: 'cover' }
  | ({ task: PageTask } & PageRange)
)

/** The process sends each result as it has it, and then says that it has finished. */
export type PdfMessage = { result: unknown } | { residentBytes: number }
