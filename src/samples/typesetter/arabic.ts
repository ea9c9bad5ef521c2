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

const pixelsPerPoint = 6

/** One bit a pixel, rows padded to whole bytes. */
function packBits(grey: Buffer, width: number, height: number): Uint8Array {
  const stride = Math.ceil(width / 8)
  const bits = new Uint8Array(stride * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * stride + (x >> 3)
      if ((grey[y * width + x] ?? 0) > 127) bits[at] = (bits[at] ?? 0) | (128 >> (x & 7))
    }
  }
  return bits
}

/** pdf-lib cannot join Arabic letters, so sharp's Pango draws each paragraph as a one-bit image. */
export function arabicTypesetter(pdf: PDFDocument): Typesetter {
  return async (page, text, top, { face, size, colour }) => {
    const { data, info } = await sharp({
      text: {
        // Unless it is told the language, Pango does not join lam and alef in this font.
        text: `<span lang="ar">${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</span>`,
        font: `${arabicFaces[face]} ${size}`,
        width: measure * pixelsPerPoint,
        dpi: 72 * pixelsPerPoint,
      },
    })
      .extractChannel(0)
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
    page.pushOperators(
      pushGraphicsState(),
      setFillingColor(colour),
      concatTransformationMatrix(width, 0, 0, height, sheet.width - sheet.margin - width, top - height),
      drawObject(page.node.newXObject('Text', pdf.context.register(stencil))),
      popGraphicsState(),
    )
    return top - height - size / 3
  }
}
