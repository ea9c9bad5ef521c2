import { Hono } from 'hono'
import { createSponsor, editSponsor } from '../../../actions/sponsors/save-sponsor.ts'
import { removeLogo, uploadLogo } from '../../../actions/sponsors/sponsor-logo.ts'
import { withoutSecret } from '../../../actions/sponsors/webhook-secret.ts'
import { findSponsor } from '../../../db/sponsors/sponsors.ts'
import { type Body, isBody } from '../../../domain/input.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import type { Sponsor } from '../../../domain/sponsors/sponsor.ts'
import { sponsorWording } from '../../../i18n/sponsors/sponsors.ts'
import { readBody } from '../../body.ts'
import { wanted } from '../../respond.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import type { SessionContext, SessionEnv } from '../accounts/sign-in/session.ts'
import { receiveForm, submitForm, succeed } from '../forms.ts'
import { receiveLogo } from '../uploads/receive-logo.ts'
import { newSponsorScreen, sponsorList, sponsorScreen } from './screens.ts'

function saved(
  c: SessionContext,
  { sponsor, newSecret }: { sponsor: Sponsor; newSecret?: string | null },
  status: 200 | 201 = 200,
): Response {
  if (newSecret && sponsor.webhookSecret && wanted(c) !== 'json')
    c.var.session?.flash('newWebhookSecret', sponsor.webhookSecret)
  const json = { ...withoutSecret(sponsor), ...(newSecret && { webhookSecret: newSecret }) }
  return succeed(c, {
    json,
    status,
    to: `/admin/sponsors/${json.id}`,
    notice: sponsorWording[c.var.lang].saved,
  })
}

/** Drops the fields that equal what the form showed, so they keep a colleague's change or their exact time. */
function changedIn({ shown, ...typed }: Body): Body {
  if (!isBody(shown)) return typed
  const isSame = (name: string): boolean => typed[name] === shown[name]
  // The fee and its currency go together: if either changed, both are read.
  const isUntouched = (name: string): boolean =>
    name === 'fee' || name === 'currency' ? isSame('fee') && isSame('currency') : isSame(name)
  return Object.fromEntries(Object.entries(typed).filter(([name]) => !isUntouched(name)))
}

function storeLogo(c: SessionContext, id: string): Promise<Sponsor> {
  const { app, admin } = c.var
  return receiveLogo(
    c,
    async () => orNotFound(await findSponsor(app.db, id)),
    (localFile) => uploadLogo(app, admin, id, localFile),
  )
}

async function create(c: SessionContext, body: Body): Promise<Response> {
  return saved(c, await createSponsor(c.var.app, c.var.admin, body), 201)
}

export const sponsorRoutes = new Hono<SessionEnv>()
  .use(needs('sponsors.manage'))
  .get('/', sponsorList)
  .get('/new', (c) => newSponsorScreen(c))
  .post('/', (c) => receiveForm(c, create, newSponsorScreen))
  .get('/:id', (c) => sponsorScreen(c, c.req.param('id')))
  .on(['POST', 'PATCH'], '/:id', async (c) => {
    const [id, body] = [c.req.param('id'), await readBody(c)]
    const edit = async (): Promise<Response> =>
      saved(c, await editSponsor(c.var.app, c.var.admin, id, changedIn(body)))
    return submitForm(c, body, edit, (attempt) => sponsorScreen(c, id, attempt))
  })
  .post('/:id/logo', (c) => {
    const id = c.req.param('id')
    const upload = async (): Promise<Response> => saved(c, { sponsor: await storeLogo(c, id) })
    return submitForm(c, {}, upload, (attempt) => sponsorScreen(c, id, attempt))
  })
  .post('/:id/logo/remove', async (c) =>
    saved(c, { sponsor: await removeLogo(c.var.app, c.var.admin, c.req.param('id')) }),
  )
