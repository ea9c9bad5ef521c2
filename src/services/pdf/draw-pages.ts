import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { deflateRawSync } from 'node:zlib'
import { PDFiumDocument, PDFiumModule } from '@hyzyla/pdfium'
import sharp, { type Sharp } from 'sharp'
import { imageSizeOf, sketchSize, thumbnailSizeOf } from '../../domain/pages/page.ts'
import { pageSizeOnCover } from '../../domain/uploads/page-cover.ts'
import type { Dimensions } from '../../domain/uploads/upload-rules.ts'
import { sha256 } from '../hashing.ts'
import { encodeCover } from './cover.ts'
import type { PageRange, Picture } from './reading.ts'

// PDFium is called directly. The package's own classes keep a second copy of the file and of each bitmap.
const pdfium = await PDFiumModule({})
pdfium._FPDF_InitLibraryWithConfig({})
const { malloc, free } = pdfium.wasmExports

sharp.cache(false)
sharp.concurrency(1)

const threeBytesPerPixel = 2
const white = 0xffffffff
const flags = { annotations: 0x01, redFirst: 0x10, smallImageCache: 0x200 }

interface Pdf {
  handle: number
  form: number
  close(): void
}

function open(file: string): Pdf | null {
  const descriptor = openSync(file, 'r')
  const { size } = fstatSync(descriptor)
  const bytes = malloc(size)
  readSync(descriptor, pdfium.HEAPU8, bytes, size, 0)
  closeSync(descriptor)
  const handle = pdfium._FPDF_LoadMemDocument(bytes, size, 0)
  if (!handle) {
    free(bytes)
    return null
  }
  const document = new PDFiumDocument({ module: pdfium, documentIdx: handle, documentPtr: bytes })
  return { handle, form: document.initializeFormFields(), close: () => document.destroy() }
}

async function encodePicture(pixels: Buffer, size: Dimensions): Promise<Picture> {
  const source = (): Sharp => sharp(pixels, { raw: { ...size, channels: 3 } })
  const resized = (to: typeof size): Sharp => source().resize({ ...to, fit: 'fill' })
  const sketch = await resized(sketchSize).greyscale().raw().toBuffer()
  return {
    ...size,
    pixelHash: sha256(pixels),
    sketch: deflateRawSync(sketch).toString('base64'),
    thumbnail: await resized(thumbnailSizeOf(size)).webp({ quality: 80, effort: 2 }).toBuffer(),
    image: await source().webp({ quality: 80, effort: 2 }).toBuffer(),
  }
}

/** How large a page is drawn, and what is made of its pixels. */
interface Output<Result> {
  sizeOf(width: number, height: number): Dimensions
  encode(pixels: Buffer, size: Dimensions): Promise<Result>
}

async function draw<Result>(
  { handle, form }: Pdf,
  number: number,
  { sizeOf, encode }: Output<Result>,
): Promise<Result | null> {
  const page = pdfium._FPDF_LoadPage(handle, number - 1)
  if (!page) return null
  const { width, height } = sizeOf(pdfium._FPDF_GetPageWidth(page), pdfium._FPDF_GetPageHeight(page))
  const length = width * height * 3
  const pixels = malloc(length)
  const bitmap = pdfium._FPDFBitmap_CreateEx(width, height, threeBytesPerPixel, pixels, width * 3)
  const place = [0, 0, width, height] as const
  const how = flags.redFirst | flags.smallImageCache
  pdfium._FPDFBitmap_FillRect(bitmap, ...place, white)
  pdfium._FORM_OnAfterLoadPage(page, form)
  pdfium._FPDF_RenderPageBitmap(bitmap, page, ...place, 0, how | flags.annotations)
  pdfium._FPDF_FFLDraw(form, bitmap, page, ...place, 0, how)
  pdfium._FORM_OnBeforeClosePage(page, form)
  pdfium._FPDFBitmap_Destroy(bitmap)
  pdfium._FPDF_ClosePage(page)
  const picture = await encode(Buffer.from(pdfium.HEAPU8.buffer, pixels, length), { width, height })
  free(pixels)
  return picture
}

async function* drawEach<Result>(
  file: string,
  { first, last }: PageRange,
  output: Output<Result>,
): AsyncIterable<Result | null> {
  let pdf: Pdf | null = null
  try {
    pdf = open(file)
    for (let number = first; number <= last; number++) yield pdf && (await draw(pdf, number, output))
  } catch (error) {
    // After a crash PDFium's memory cannot be trusted, so the page ends as one past the limits does.
    if (error instanceof RangeError || (error as Error).name === 'RuntimeError')
      process.kill(process.pid, 'SIGKILL')
    throw error
  } finally {
    pdf?.close()
  }
}

export function drawPages(file: string, range: PageRange): AsyncIterable<Picture | null> {
  return drawEach(file, range, { sizeOf: imageSizeOf, encode: encodePicture })
}

export function drawCover(file: string): AsyncIterable<Buffer | null> {
  return drawEach(file, { first: 1, last: 1 }, { sizeOf: pageSizeOnCover, encode: encodeCover })
}
