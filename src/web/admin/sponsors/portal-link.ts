import { Hono } from 'hono'
import { endPortalLink, makePortalLink } from '../../../actions/sponsors/portal-link.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { portalLinkWording } from '../../../i18n/sponsors/portal-link.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import type { SessionContext, SessionEnv } from '../accounts/sign-in/session.ts'
import { succeed } from '../forms.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'

async function end(c: SessionContext, id: string): Promise<Response> {
  const { app, admin, lang } = c.var
  const sponsor = await endPortalLink(app, admin, id)
  const notice = portalLinkWording[lang].ended
  return succeed(c, { json: { url: null }, to: `/admin/sponsors/${sponsor.id}`, notice })
}

export const portalLinkRoutes = new Hono<SessionEnv>()
  // The answer itself shows the link. After a redirect it would have to wait in the stored session.
  .post('/:id/portal-link', needs('sponsors.manage'), async (c) => {
    const { app, admin, lang } = c.var
    const t = portalLinkWording[lang]
    const { sponsor, url } = await makePortalLink(app, admin, c.req.param('id'))
    const shown = { t, url, name: sponsorName(sponsor, lang), sponsorUrl: `/admin/sponsors/${sponsor.id}` }
    const body = (): string => adminView(c, 'sponsors/portal-link', shown)
    return showPage(c, { title: t.title, section: 'sponsors', json: { url }, body }, 201)
  })
  .post('/:id/portal-link/end', needs('sponsors.manage'), (c) => end(c, c.req.param('id')))
  .delete('/:id/portal-link', needs('sponsors.manage'), (c) => end(c, c.req.param('id')))
