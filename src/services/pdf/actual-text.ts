import { readFile } from 'node:fs/promises'
import type { PDFDict, PDFDocument, PDFObject } from 'pdf-lib'

/** For each marked span of a page, in order, the text that it stands for, if it names one. */
export type ActualTexts = (pageNumber: number) => Promise<(string | undefined)[]>

const string = String.raw`\((?:\\[^]|[^\\()]|\((?:\\[^]|[^\\()])*\))*\)|<[\dA-Fa-f\s]*>`
const name = String.raw`[^\s/<>[\]()]+`
/** Strings are matched too, so that what is inside one is passed over. */
const spanOrForm = new RegExp(
  String.raw`/Span\s*(?<span><<(?:${string}|[^()<>])*>>|/${name})\s*BDC|/(?<form>${name})\s+Do\b|${string}`,
  'g',
)
const actualText = new RegExp(String.raw`/ActualText\s*(${string})`)

async function textsOfPage(pdf: PDFDocument, number: number): Promise<(string | undefined)[]> {
  const { decodePDFRawStream, PDFArray, PDFDict, PDFHexString, PDFName, PDFRawStream, PDFString } =
    await import('pdf-lib')
  const entry = (dict: PDFObject | undefined, key: string) =>
    dict instanceof PDFDict ? dict.lookup(PDFName.of(key)) : undefined

  function source(content: PDFObject | undefined): string {
    if (content instanceof PDFArray)
      return content
        .asArray()
        .map((part) => source(pdf.context.lookup(part)))
        .join('\n')
    if (!(content instanceof PDFRawStream)) return ''
    return Buffer.from(decodePDFRawStream(content).decode()).toString('latin1')
  }

  function textOf(span: string): string | undefined {
    const written = actualText.exec(span)?.[1]
    const inner = written?.slice(1, -1) ?? ''
    return (
      written &&
      (written[0] === '<' ? PDFHexString.of(inner.replace(/\s/g, '')) : PDFString.of(inner)).decodeText()
    )
  }

  function read(
    content: PDFObject | undefined,
    resources: PDFObject | undefined,
    around: PDFDict[],
  ): (string | undefined)[] {
    return [...source(content).matchAll(spanOrForm)].flatMap(({ groups }) => {
      if (groups?.span) return [textOf(groups.span)]
      const form = groups?.form && entry(entry(resources, 'XObject'), groups.form)
      if (!(form instanceof PDFRawStream) || around.includes(form.dict)) return []
      if (entry(form.dict, 'Subtype') !== PDFName.of('Form')) return []
      return read(form, entry(form.dict, 'Resources') ?? resources, [...around, form.dict])
    })
  }

  const { node } = pdf.getPage(number - 1)
  return read(node.Contents(), node.Resources(), [])
}

/**
 * Chromium, Cairo and LibreOffice give many Arabic letters only as a span's ActualText, which PDF.js skips.
 * The file is parsed when it is first needed. One that pdf-lib cannot read, such as a protected one, has none.
 */
export function actualTextsOf(file: string): ActualTexts {
  let opened: Promise<PDFDocument> | undefined
  async function open(): Promise<PDFDocument> {
    const { PDFDocument, ParseSpeeds } = await import('pdf-lib')
    return PDFDocument.load(await readFile(file), { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false })
  }
  return (number) => {
    opened ??= open()
    return opened.then((pdf) => textsOfPage(pdf, number)).catch(() => [])
  }
}
