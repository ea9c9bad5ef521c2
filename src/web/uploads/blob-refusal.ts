import { direction, langs } from '../../domain/lang.ts'
import { Refusal } from '../../domain/refusal.ts'
import { listingPath } from '../../domain/site/paths.ts'
import { errorWording } from '../../i18n/site/errors.ts'
import { blobRefusals } from '../../i18n/uploads/blob-refusals.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { renderView } from '../../services/views.ts'
import type { WebContext } from '../env.ts'
import { refusalJson } from '../refusals.ts'
import { respond } from '../respond.ts'
import { sitePage } from '../site/render.ts'

/** A storage URL says nothing of its reader's language, so the page speaks all three. */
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
  return respond(
    c,
    {
      json: () => refusalJson(lang, refusal),
      fragment: () => body,
      page: () => sitePage(c, { title: blobRefusals[lang][code].heading, body }),
    },
    code === 'NOT_FOUND' ? 404 : 403,
  )
}
