interface Piece {
  text: string
}

/** R is read from the right, L from the left, D is a digit, s may stand inside a number, and n is the rest. */
function kindOf({ text }: Piece): string {
  if (/(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text)) return 'R'
  if (/\p{L}/u.test(text)) return 'L'
  if (/\p{Nd}/u.test(text)) return 'D'
  return /^[.,:/٫٬]$/.test(text) ? 's' : 'n'
}

const count = (kinds: string[], kind: string) => kinds.filter((each) => each === kind).length

export function isMostlyRightToLeft(pieces: Piece[]): boolean {
  const kinds = pieces.map(kindOf)
  return count(kinds, 'R') > count(kinds, 'L')
}

function reverseRuns<T extends Piece>(
  pieces: T[],
  run: RegExp,
  reverse = (part: T[]) => part.reverse(),
): T[] {
  const result = [...pieces]
  for (const { index, 0: kinds } of pieces.map(kindOf).join('').matchAll(run))
    for (const [at, piece] of reverse(pieces.slice(index, index + kinds.length)).entries())
      result[index + at] = piece
  return result
}

/** Numbers and Latin phrases keep their own direction inside an Arabic line. */
const fromTheRight = <T extends Piece>(line: T[]) =>
  reverseRuns(line, /[LD]*L(?:[LDsn]*[LD])?|D+(?:sD+)*/g).reverse()

/** Turns a line as it is seen, from left to right, into the order in which it was typed. */
export function inReadingOrder<T extends Piece>(line: T[], isArabicPage: boolean): T[] {
  const kinds = line.map(kindOf)
  const isArabicLine = kinds.includes('L') ? kinds.includes('R') && isArabicPage : kinds.includes('R')
  return isArabicLine ? fromTheRight(line) : reverseRuns(line, /R(?:[RDsn]*R)?/g, fromTheRight)
}

const [opening, closing] = ['([{«', ')]}»']

/** In an Arabic line, some producers name a bracket by its shape and others by its meaning. */
export const withBracketsFacingIn = (word: string): string =>
  word
    .replace(/^[)\]}»](?=.*[\p{L}\p{N}])/u, (bracket) => opening.charAt(closing.indexOf(bracket)))
    .replace(/(?<=.)[([{«](?=\p{P}*$)/u, (bracket) => closing.charAt(opening.indexOf(bracket)))
