import { deflateSync } from 'node:zlib'
import { degrees, PDFDocument, PDFName, rgb } from 'pdf-lib'

async function build(fill) {
  const pdf = await PDFDocument.create({ updateMetadata: false })
  await fill(pdf)
  return Buffer.from(await pdf.save())
}

const red = { color: rgb(1, 0, 0) }

/** No text but a form field's. Its pages: turned, huge, tiny, a long strip, and a form. Red is at the bottom left. */
export function oddPdf() {
  return build((pdf) => {
    for (const [width, height] of [
      [400, 800],
      [14_400, 14_400],
      [3, 3],
      [3, 14_400],
    ])
      pdf.addPage([width, height]).drawRectangle({ width: width / 2, height: height / 2, ...red })
    pdf.getPage(0).setRotation(degrees(90))
    const field = pdf.getForm().createTextField('name')
    field.setText('Filled in')
    field.addToPage(pdf.addPage([400, 400]), {
      x: 0,
      y: 0,
      width: 200,
      height: 200,
      backgroundColor: red.color,
    })
  })
}

/** Its second page inflates to 300 MB. */
export function pdfWithHeavyPage() {
  return build((pdf) => {
    for (const text of ['before', 'heavy', 'after']) pdf.addPage().drawText(text, { x: 50, y: 700 })
    const bytes = deflateSync(deflateSync(Buffer.alloc(300_000_000, ' '), { level: 1 }))
    const stream = pdf.context.stream(bytes, { Filter: ['FlateDecode', 'FlateDecode'] })
    pdf.getPage(1).node.set(PDFName.of('Contents'), pdf.context.register(stream))
  })
}

/** Pages full of text, each different. */
export function longPdf(pages, label) {
  return build((pdf) => {
    for (let page = 1; page <= pages; page++) {
      const line = (n) =>
        `${label}, page ${page}, line ${n}: a founder plans the round, the runway and the first hires.`
      const text = Array.from({ length: 45 }, (_, n) => line(n)).join('\n')
      pdf.addPage().drawText(text, { x: 50, y: 780, size: 11, lineHeight: 16 })
    }
  })
}
