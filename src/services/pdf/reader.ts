import { setTimeout as sleep } from 'node:timers/promises'
import { minute } from '../../domain/time.ts'
import { inTurn } from '../in-turn.ts'
import { readerProcess } from './process.ts'
import {
  type PageRange,
  type PageResults,
  type PageTask,
  type PdfLimits,
  type PdfReading,
  type PdfRequest,
  pdfLimits,
} from './reading.ts'

// Uploads have a process and a queue of their own, so they never wait for pages to be drawn.
const forUploads = { process: readerProcess(minute), takeTurn: inTurn() }
const forPages = { process: readerProcess(5 * minute), takeTurn: inTurn() }

const uploads = { begun: 0, underWay: 0, quietFrom: 0, lastTask: 'count' }
const pauseMs = 500

/** Runs a request that someone is waiting for, ahead of the drawing of pages. Undefined if it passed the limits. */
async function runNow(request: PdfRequest): Promise<unknown> {
  uploads.begun++
  uploads.underWay++
  // Two processes at their limit would need twice the memory.
  forPages.process.kill()
  try {
    const { results } = await forUploads.takeTurn(async () => {
      // PDF.js and PDFium never share this process, so that neither's memory counts against the other.
      if (request.task !== uploads.lastTask) forUploads.process.kill()
      uploads.lastTask = request.task
      return forUploads.process.run(request)
    })
    return results[0]
  } finally {
    uploads.underWay--
    uploads.quietFrom = performance.now() + pauseMs
  }
}

/** Opens a PDF as a reader would, in another process, one file at a time. */
export async function readPdf(file: string, limits: PdfLimits = pdfLimits): Promise<PdfReading> {
  const reading = (await runNow({ task: 'count', file, limits })) as PdfReading | undefined
  return reading ?? { fault: 'PDF_TOO_COMPLEX' }
}

/** The first page as a cover, in JPEG. Null if it cannot be drawn within the limits. */
export async function readCover(file: string): Promise<Buffer | null> {
  const image = (await runNow({ task: 'cover', file, limits: pdfLimits })) as Uint8Array | null | undefined
  return image ? Buffer.from(image) : null
}

export async function untilUploadsPause(): Promise<void> {
  while (uploads.underWay > 0 || performance.now() < uploads.quietFrom) await sleep(50)
}

export interface PagesRead<Task extends PageTask> {
  /** From the first page on: as many as a few seconds allow, and perhaps none if an upload came between. */
  pages: PageResults[Task][]
  /** The first page alone was more than the limits allow, and stands as null. */
  isOverrun: boolean
}

/** The limits hold for each page. */
export function readPages<Task extends PageTask>(
  task: Task,
  file: string,
  range: PageRange,
  limits: PdfLimits = pdfLimits,
): Promise<PagesRead<Task>> {
  async function read(): Promise<PagesRead<Task>> {
    await untilUploadsPause()
    // An idle process for uploads would hold 100 MiB beside the one that draws.
    if (uploads.underWay === 0) forUploads.process.kill()
    const { begun } = uploads
    const { results, wasKilled, wasFresh } = await forPages.process.run({ task, file, limits, ...range })
    if (!wasKilled || results.length > 0 || uploads.begun !== begun)
      return { pages: results as PageResults[Task][], isOverrun: false }
    // A page is blamed only if it had the process to itself.
    return wasFresh ? { pages: [null], isOverrun: true } : read()
  }
  return forPages.takeTurn(read)
}
