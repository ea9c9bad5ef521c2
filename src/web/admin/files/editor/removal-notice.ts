import type { Removal } from '../../../../domain/files/removals.ts'
import { leftToRight } from '../../../../i18n/bidi.ts'
import { fieldLabel } from '../../../../i18n/files/fields.ts'
import { removalWording } from '../../../../i18n/files/removals.ts'
import type { Ui } from '../../ui.ts'

const mostPieces = 4
const longestPiece = 28

/** Short and unbroken, because a tag that wraps inside an Arabic sentence cannot be read. */
function shortened(piece: string): string {
  const characters = [...piece.replace(/\s+/g, '\u00a0')]
  if (characters.length > longestPiece) characters.splice(longestPiece - 1, Number.POSITIVE_INFINITY, '…')
  return leftToRight(characters.join(''))
}

/** A toast that says what a save took out of the texts. It stays until it is closed. */
export function removalNotice(ui: Ui, removals: Removal[]): string {
  if (removals.length === 0) return ''
  const t = removalWording[ui.lang]
  const sentences = removals.map(({ field, pieces }) => {
    const shown = pieces.slice(0, mostPieces).map(shortened).join(' ')
    const more = pieces.length - mostPieces
    return t.removed(fieldLabel(ui.lang, field), more > 0 ? t.andMore(shown, ui.number(more)) : shown)
  })
  return ui.toast([t.intro, ...sentences].join(' '), { 'data-sticky': true, 'data-removed': true })
}
