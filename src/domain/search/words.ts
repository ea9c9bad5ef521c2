import { groupBy } from '../group-by.ts'
import { foldForSearch } from '../search.ts'
import type { Passage, Source } from './sources.ts'

const longestWord = 48
const mostWordsAsked = 8

/** Words that say nothing of the subject. One that means something in another language, like `car`, is left out. */
const fillers = new Set(
  foldForSearch(`
    a an and are as at be by can do does for from how i in is my of on or our s should that the this to we what
    when which who why with you your
    à au aux avec ce ces cette comment d dans de des du en entre est et l la le les ma mes mon ne nos notre ou par
    pour pourquoi qu que quel quelle qui sa se ses son sur un une vos votre
    أن أو إلى التي الذي بين على عن في كيف كيفية لماذا ما ماذا متى مع من هذا هذه هل هو هي و
  `).split(' '),
)

export const isFiller = (word: string): boolean => fillers.has(word)

// In a PDF, a word that was broken at the end of a line has a space after its hyphen.
const hyphenated = /(?<![\p{L}\p{N}\p{M}])[\p{L}\p{N}\p{M}]+(?:[-‐‑] ?[\p{L}\p{N}\p{M}]+)+/gu

const cut = (word: string): string =>
  word.length > longestWord ? [...word].slice(0, longestWord).join('') : word

function partsOf(text: string): string[] {
  return foldForSearch(text).split(' ').filter(Boolean).map(cut)
}

/** `cofounder` for `co-founder`, but nothing for `10-20`. */
function joinedWords(text: string): string[] {
  const joined = (text.match(hyphenated) ?? []).map((word) => cut(partsOf(word).join('')))
  return joined.filter((word) => /\p{L}/u.test(word))
}

/** Folded. A word with a hyphen counts both in parts and as one. */
export function wordsOf(text: string): string[] {
  return [...partsOf(text), ...joinedWords(text)]
}

/** By source, each word with the sum of the places where it stands. */
export type PlacedWords = Map<Source, Map<string, number>>

export function placeWords(passages: Passage[]): PlacedWords {
  const placed: PlacedWords = new Map()
  for (const [source, ofSource] of groupBy(passages, (passage) => passage.source)) {
    const words = new Map<string, number>()
    for (const { text, place } of ofSource)
      for (const word of wordsOf(text)) words.set(word, (words.get(word) ?? 0) | place)
    placed.set(source, words)
  }
  return placed
}

/** A word that a file must hold. */
export interface AskedWord {
  /** As it stands in the query between two spaces. `co-founder` gives two words with the same `typed`. */
  typed: string
  /** The word, and then the hyphenated word that it is a part of. Either will do. */
  spellings: [string, ...string[]]
}

/** Fillers count only in a query that has nothing else. */
export function readQuery(query: string): AskedWord[] {
  const all = query.split(' ').flatMap((typed) => {
    const joined = joinedWords(typed)
    return partsOf(typed).map(
      (part): AskedWord => ({ typed, spellings: [part, ...joined.filter((word) => word.includes(part))] }),
    )
  })
  const telling = all.filter(({ spellings: [word] }) => !isFiller(word))
  return (telling.length > 0 ? telling : all).slice(0, mostWordsAsked)
}
