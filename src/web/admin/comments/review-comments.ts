import {
  fieldKeyOf,
  openThreads,
  type PagePlace,
  type Place,
  threadsAt,
} from '../../../domain/comments/comment.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { AdminContext } from '../../env.ts'
import { adminView } from '../render.ts'
import { boardOf } from './board.ts'
import { commentButton, labelOf, threadIndex, threadList } from './parts.ts'

/** HTML for the review screen. It holds no form and no id, so a part may stand anywhere, and twice. */
export interface ReviewComments {
  /** The card that lists them all. */
  threads: string
  /** By the field's path or key. */
  onField(field: string): string
  /** `page` is of the current PDF, and null if it has lost that page. `older` is the same page in another version. */
  onPage(lang: Lang, page: number | null, older?: Omit<PagePlace, 'lang'> | null): string
  openOnPage(lang: Lang, page: number): number
}

export async function reviewComments(c: AdminContext, file: FounderFile): Promise<ReviewComments> {
  const board = await boardOf(c, file, 'review')
  const currentPage = (lang: Lang, page: number | null): PagePlace | null => {
    const { pdf } = file.langs[lang]
    return pdf && page ? { lang, version: pdf.version, page } : null
  }
  const spot = (place: Place | null, older?: Place): string => {
    const hasOlder = older && threadsAt(board.threads, older).length > 0
    return adminView(c, 'comments/spot', {
      older: hasOlder ? { label: labelOf(board, older), threads: threadList(board, older) } : null,
      current: place ? threadList(board, place) + commentButton(board, place) : '',
    })
  }
  return {
    threads: threadIndex(board),
    onField(field) {
      const key = fieldKeyOf(file, field)
      return key ? spot({ key }) : ''
    },
    onPage(lang, page, older) {
      const current = currentPage(lang, page)
      return spot(current, older && older.version !== current?.version ? { ...older, lang } : undefined)
    },
    openOnPage(lang, page) {
      const place = currentPage(lang, page)
      return place ? openThreads(threadsAt(board.threads, place)).length : 0
    },
  }
}
