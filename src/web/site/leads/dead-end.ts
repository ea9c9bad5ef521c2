import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { filePath, listingPath } from '../../../domain/site/paths.ts'
import { emailedLinkWording } from '../../../i18n/leads/emailed-links.ts'
import { wordedProblem } from '../../../i18n/wording.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { refusalJson, refusalStatus } from '../../refusals.ts'
import { answerPanel, type Panel } from './panel.ts'

export function backLink(lang: Lang, file: FounderFile | null): Panel['back'] {
  const t = emailedLinkWording[lang]
  return file?.status === 'published'
    ? { href: filePath(lang, file.slug), label: t.toFile }
    : { href: listingPath(lang), label: t.toListing }
}

/** Says why a link gives no PDF, and where to go instead. */
export function answerDeadEnd(
  c: WebContext,
  state: 'unknown' | 'expired' | 'unavailable',
  code: 'NOT_FOUND' | 'GONE',
  file: FounderFile | null,
): Promise<Response> {
  const { lang } = c.var
  const { heading, text } = emailedLinkWording[lang][state]
  const refusal = new Refusal([
    wordedProblem(null, code, emailedLinkWording, (t) => `${t[state].heading}. ${t[state].text}`),
  ])
  const panel = {
    heading,
    html: renderView('site/leads/message', { state, text }),
    back: backLink(lang, file),
  }
  return answerPanel(c, panel, () => refusalJson(lang, refusal), refusalStatus(refusal))
}
