import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { pathInLang } from '../../../domain/site/paths.ts'
import { consentWording } from '../../../i18n/leads/consent.ts'
import { renderView } from '../../../services/views.ts'
import { icon } from '../../assets.ts'
import type { WebContext } from '../../env.ts'
import { respond } from '../../respond.ts'
import { sitePage } from '../render.ts'

/** One step of a download, shown in the modal or as a page of its own. */
export interface Panel {
  heading: string
  /** The file's title. */
  about?: string
  html: string
  back?: { href: string; label: string }
  /** Where the language switch leads, if not to the request's own path and query. */
  address?: string
  hasScript?: boolean
}

export function answerPanel(
  c: WebContext,
  panel: Panel,
  json: () => unknown,
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const view = { ...panel, icon, t: consentWording[c.var.lang] }
  // The language switch keeps the query, which holds an emailed link's token.
  const { pathname, search } = new URL(c.req.url)
  return respond(
    c,
    {
      json,
      fragment: () => renderView('site/leads/in-modal', view),
      page: () =>
        sitePage(c, {
          title: [panel.heading, panel.about].filter(Boolean).join(' · '),
          body: renderView('site/leads/on-page', view),
          pathIn: (lang) => pathInLang(lang, panel.address ?? pathname + search),
          hasScript: panel.hasScript,
        }),
    },
    status,
  )
}
