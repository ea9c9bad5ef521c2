import { renderView } from '../services/views.ts'

const lettersPerLine = 15
const mostLines = 7
const lineHeight = 66
const lastBaseline = 716
const backgrounds = ['#12403a', '#6b2a1f', '#1f3357', '#4a2c4f', '#54430f'] as const

const rightToLeft = /^\P{L}*\p{Script=Arabic}/u
const piecesOfWords = new RegExp(`\\S{1,${lettersPerLine}}`, 'gu')

// SVG does not wrap text.
function wrap(title: string): string[] {
  const lines: string[] = []
  for (const word of title.match(piecesOfWords) ?? []) {
    const last = lines.at(-1)
    if (last && last.length + word.length < lettersPerLine) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(word)
  }
  return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), `${lines[mostLines - 1]}…`] : lines
}

/**
 * The 3:4 cover of a file that has none, as an inline `<svg>` that takes the font around it. It only
 * repeats what stands beside it, so screen readers skip it. `title` is the English one, where there is one.
 */
export function fallbackCover(fileNumber: number, title: string | null): string {
  const lines = wrap(title ?? '')
  const isRightToLeft = rightToLeft.test(title ?? '')
  return renderView('site/fallback-cover', {
    number: String(fileNumber).padStart(2, '0'),
    ground: backgrounds[fileNumber % backgrounds.length] ?? backgrounds[0],
    direction: isRightToLeft ? 'rtl' : 'ltr',
    x: isRightToLeft ? 544 : 56,
    lines: lines.map((text, index) => ({ text, y: lastBaseline - (lines.length - 1 - index) * lineHeight })),
  })
}
