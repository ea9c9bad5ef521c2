import { direction, langs } from '../../domain/lang.ts'
import { Refusal } from '../../domain/refusal.ts'
import { listingPath } from '../../domain/site/paths.ts'
import { errorWording } from '../../i18n/site/errors.ts'
import { blobRefusals } from '../../i18n/uploads/blob-refusals.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { renderView } from '../../services/views.ts'
import type { WebContext } from '../env.ts'
import { answerRefusal } from '../site/errors.ts'

/** A storage URL does not tell us the reader's language, so the page shows all three. */
export function refuseBlob(c: WebContext, code: keyof (typeof blobRefusals)['en']): Promise<Response> {
  const { lang } = c.var
  const parts = [lang, ...langs.filter((other) => other !== lang)].map((each) => ({
    ...blobRefusals[each][code],
    lang: each,
    headingTag: each === lang ? 'h1' : 'h2',
    dir: direction(each),
    home: listingPath(each),
    browse: errorWording[each].browse,
  }))
  const body = renderView('site/blob-refusal', { parts })
  const refusal = new Refusal([wordedProblem(null, code, blobRefusals, (t) => t[code].message)])
  const page = { title: blobRefusals[lang][code].heading, body }
  return answerRefusal(c, refusal, page, code === 'NOT_FOUND' ? 404 : 403)
}
