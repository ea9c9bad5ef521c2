import {
  concatTransformationMatrix,
  drawObject,
  type PDFDocument,
  popGraphicsState,
  pushGraphicsState,
  setFillingColor,
} from 'pdf-lib'
import sharp from 'sharp'
import { arabicFaces } from './arabic-fonts.ts'
import { measure, sheet, type Typesetter } from './typesetter.ts'
import { unseenText } from './unseen-text.ts'

const pixelsPerPoint = 6

/** One bit a pixel, rows padded to whole bytes. */
function packBits(rgba: Buffer, width: number, height: number): Uint8Array {
  const stride = Math.ceil(width / 8)
  const bits = new Uint8Array(stride * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * stride + (x >> 3)
      if ((rgba[(y * width + x) * 4 + 3] ?? 0) > 127) bits[at] = (bits[at] ?? 0) | (128 >> (x & 7))
    }
  }
  return bits
}

/** Each word is drawn with its number as its blue, so that its place can be read from the picture. */
const numbered = (word: string, index: number): string =>
  `<span color="#${index.toString(16).padStart(6, '0')}">${word.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</span>`

/** In points from the picture's top left corner. Most of an Arabic word's ink lies along its baseline. */
function placesOf(rgba: Buffer, width: number, words: string[]) {
  const places = words.map((text) => ({ text, left: width, right: 0, rows: 0, ink: 0 }))
  for (let pixel = 0; pixel < rgba.length / 4; pixel++) {
    const place = rgba[pixel * 4 + 3] === 255 && places[rgba[pixel * 4 + 2] ?? 0]
    if (!place) continue
    place.left = Math.min(place.left, pixel % width)
    place.right = Math.max(place.right, pixel % width)
    place.rows += Math.floor(pixel / width)
    place.ink++
  }
  return places.map(({ text, left, right, rows, ink }) => ({
    text,
    left: left / pixelsPerPoint,
    right: right / pixelsPerPoint,
    down: rows / ink / pixelsPerPoint,
  }))
}

/** pdf-lib cannot join Arabic letters, so sharp's Pango draws each paragraph as a one-bit image. */
export function arabicTypesetter(pdf: PDFDocument): Typesetter {
  const writeUnseen = unseenText(pdf)
  return async (page, text, top, { face, size, colour }) => {
    const words = text.split(' ')
    const { data, info } = await sharp({
      text: {
        // Unless it is told the language, Pango does not join lam and alef in this font.
        text: `<span lang="ar">${words.map(numbered).join(' ')}</span>`,
        font: `${arabicFaces[face]} ${size}`,
        width: measure * pixelsPerPoint,
        dpi: 72 * pixelsPerPoint,
        rgba: true,
      },
    })
      .raw()
      .toBuffer({ resolveWithObject: true })
    const stencil = pdf.context.flateStream(packBits(data, info.width, info.height), {
      Type: 'XObject',
      Subtype: 'Image',
      Width: info.width,
      Height: info.height,
      ImageMask: true,
      Decode: [1, 0],
    })
    const [width, height] = [info.width / pixelsPerPoint, info.height / pixelsPerPoint]
    const x = sheet.width - sheet.margin - width
    page.pushOperators(
      pushGraphicsState(),
      setFillingColor(colour),
      concatTransformationMatrix(width, 0, 0, height, x, top - height),
      drawObject(page.node.newXObject('Text', pdf.context.register(stencil))),
      popGraphicsState(),
    )
    let line = -size
    const placed = placesOf(data, info.width, words).map(({ text, left, right, down }) => {
      if (down - line > size * 0.8) line = down
      return { text, left: x + left, right: x + right, baseline: top - line - size / 8 }
    })
    writeUnseen(page, placed, size)
    return top - height - size / 3
  }
}
