import { isDeepStrictEqual } from 'node:util'
import { Hono } from 'hono'
import { editSite, removeSiteLogo, uploadSiteLogo } from '../../../actions/site/save-site.ts'
import { type Body, isBody } from '../../../domain/input.ts'
import { blankSite, type SiteSettings } from '../../../domain/site/settings.ts'
import { siteWording } from '../../../i18n/site/settings.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import type { SessionContext, SessionEnv } from '../accounts/sign-in/session.ts'
import { receiveForm, submitForm, succeed } from '../forms.ts'
import { receiveLogo } from '../uploads/receive-logo.ts'
import { siteJson, siteScreen } from './screen.ts'

function saved(c: SessionContext, site: SiteSettings): Response {
  return succeed(c, { json: siteJson(site), to: '/admin/site', notice: siteWording[c.var.lang].saved })
}

/** Drops what equals what the form showed, so that a colleague's change to it is kept. */
function changedIn({ shown, ...typed }: Body): Body {
  if (!isBody(shown)) return typed
  return Object.fromEntries(
    Object.entries(typed).filter(([name, value]) => !isDeepStrictEqual(value, shown[name])),
  )
}

async function save(c: SessionContext, body: Body): Promise<Response> {
  return saved(c, await editSite(c.var.app, c.var.admin, changedIn(body)))
}

function storeLogo(c: SessionContext): Promise<SiteSettings> {
  return receiveLogo(
    c,
    async () => blankSite,
    (localFile) => uploadSiteLogo(c.var.app, c.var.admin, localFile),
  )
}

export const siteRoutes = new Hono<SessionEnv>()
  .use(needs('site.manage'))
  .get('/', (c) => siteScreen(c))
  .on(['POST', 'PATCH'], '/', (c) => receiveForm(c, save, siteScreen))
  .post('/logo', (c) =>
    submitForm(
      c,
      {},
      async () => saved(c, await storeLogo(c)),
      (attempt) => siteScreen(c, attempt),
    ),
  )
  .post('/logo/remove', async (c) => saved(c, await removeSiteLogo(c.var.app, c.var.admin)))
