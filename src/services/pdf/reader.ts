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
  pdfLimits,
} from './reading.ts'

// Uploads have a process and a queue of their own, so they never wait for pages to be drawn.
const forUploads = { process: readerProcess(minute), takeTurn: inTurn() }
const forPages = { process: readerProcess(5 * minute), takeTurn: inTurn() }

const uploads = { begun: 0, underWay: 0, quietFrom: 0 }
const pauseMs = 500

/** Opens a PDF as a reader would, in another process, one file at a time. */
export async function readPdf(file: string, limits: PdfLimits = pdfLimits): Promise<PdfReading> {
  uploads.begun++
  uploads.underWay++
  // Two processes at their limit would need twice the memory.
  forPages.process.kill()
  try {
    const { results } = await forUploads.takeTurn(() =>
      forUploads.process.run({ task: 'count', file, limits }),
    )
    return (results[0] as PdfReading | undefined) ?? { fault: 'PDF_TOO_COMPLEX' }
  } finally {
    uploads.underWay--
    uploads.quietFrom = performance.now() + pauseMs
  }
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
    const { begun } = uploads
    const { results, wasKilled, wasFresh } = await forPages.process.run({ task, file, limits, ...range })
    if (!wasKilled || results.length > 0 || uploads.begun !== begun)
      return { pages: results as PageResults[Task][], isOverrun: false }
    // A page is blamed only if it had the process to itself.
    return wasFresh ? { pages: [null], isOverrun: true } : read()
  }
  return forPages.takeTurn(read)
}
