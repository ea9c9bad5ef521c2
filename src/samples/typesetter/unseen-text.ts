import {
  beginText,
  endText,
  type PDFDocument,
  PDFHexString,
  type PDFPage,
  popGraphicsState,
  pushGraphicsState,
  setFontAndSize,
  setTextMatrix,
  setTextRenderingMode,
  showText,
  TextRenderingMode,
} from 'pdf-lib'

export interface PlacedWord {
  text: string
  left: number
  right: number
  baseline: number
}

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0')

/** From left to right. A number or a Latin word keeps its order, and a mark stays with its letter. */
const asSeen = (word: string): string[] =>
  (word.match(/\w+(?:[.,]\d+)*|\P{M}\p{M}*/gu) ?? [])
    .reverse()
    .flatMap((run) => run.match(/\P{M}\p{M}*/gu) ?? [])

/** Lays Arabic words over their picture, in a font of empty glyphs, so that they can be found and copied. */
export function unseenText(pdf: PDFDocument): (page: PDFPage, words: PlacedWord[], size: number) => void {
  const { context } = pdf
  const letters: string[] = []
  const [font, toUnicode] = [context.nextRef(), context.nextRef()]
  const empty = context.register(context.stream('1000 0 d0'))

  function codeOf(letter: string): string {
    if (!letters.includes(letter)) letters.push(letter)
    return hex(letters.indexOf(letter), 2)
  }

  function describeFont(): void {
    const map = letters.map(
      (letter, code) =>
        `1 beginbfchar <${hex(code, 2)}> <${Buffer.from(letter, 'utf16le').swap16().toString('hex')}> endbfchar`,
    )
    const cmap = [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Unseen def /CMapType 2 def',
      '1 begincodespacerange <00> <ff> endcodespacerange',
      ...map,
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ]
    context.assign(toUnicode, context.flateStream(cmap.join('\n')))
    context.assign(
      font,
      context.obj({
        Type: 'Font',
        Subtype: 'Type3',
        FontBBox: [0, -250, 1000, 750],
        FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
        CharProcs: { empty },
        Encoding: { Differences: [0, ...letters.map(() => 'empty')] },
        FirstChar: 0,
        LastChar: letters.length - 1,
        Widths: letters.map(() => 1000),
        ToUnicode: toUnicode,
      }),
    )
  }

  return (page, words, size) => {
    page.pushOperators(
      pushGraphicsState(),
      beginText(),
      setFontAndSize(page.node.newFontDictionary('Unseen', font), 1),
      setTextRenderingMode(TextRenderingMode.Invisible),
      ...words.flatMap(({ text, left, right, baseline }) => {
        const codes = asSeen(text).map(codeOf)
        const letterWidth = (right - left) / codes.length
        return [
          setTextMatrix(letterWidth, 0, 0, size, left, baseline),
          showText(PDFHexString.of(codes.join(''))),
          setTextMatrix(size / 10, 0, 0, size, left - size / 10, baseline),
          showText(PDFHexString.of(codeOf(' '))),
        ]
      }),
      endText(),
      popGraphicsState(),
    )
    describeFont()
  }
}
