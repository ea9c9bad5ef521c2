import { readFile } from 'node:fs/promises'
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf'
import type { Word } from '../../domain/pages/page.ts'
import { actualTextsOf } from './actual-text.ts'
import type { PageRange, PageText } from './reading.ts'
import { optionsForWords, wordsOfPage } from './words.ts'

/** A newspaper's page has about 5,000. */
const maxWords = 10_000
const maxLetters = 200

function toStore(all: Word[]): PageText {
  const words = all
    .slice(0, maxWords)
    // SQL Server cannot hold a NUL or half a character.
    .map(({ text, box }) => ({ text: text.slice(0, maxLetters).replace(/[\p{Cc}\p{Cs}]/gu, ''), box }))
    .filter(({ text, box }) => text !== '' && box.every(Number.isFinite))
  return {
    text: words.map(({ text }) => text).join(' '),
    words: JSON.stringify(
      words.map(({ text, box }) => [text, ...box.map((part) => Number(part.toFixed(4)))]),
    ),
  }
}

export async function* readWords(file: string, { first, last }: PageRange): AsyncIterable<PageText | null> {
  const bytes = await readFile(file)
  const data = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
  // Loaded first, so that a broken installation is not blamed on the file.
  await getResolvedPDFJS()
  const pdf = await getDocumentProxy(data, optionsForWords).catch(() => null)
  const actualTexts = actualTextsOf(file)
  try {
    for (let number = first; number <= last; number++) {
      const page = await pdf?.getPage(number).catch(() => null)
      yield page ? await wordsOfPage(page, actualTexts).then(toStore, () => null) : null
      page?.cleanup()
    }
  } finally {
    await pdf?.destroy()
  }
}
