import { Hono } from 'hono'
import { makeToken } from '../../../actions/accounts/make-token.ts'
import { revokeOwnToken } from '../../../actions/accounts/revoke-tokens.ts'
import { listTokens } from '../../../db/accounts/tokens.ts'
import { defaultExpiry, rolesUpTo } from '../../../domain/accounts/token.ts'
import type { Body } from '../../../domain/input.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { dayOf } from '../../../domain/time.ts'
import { tokenFields, tokenWording } from '../../../i18n/accounts/tokens.ts'
import { roleNames } from '../../../i18n/admin/common.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { formatDate } from '../../../i18n/format.ts'
import { seal, unsealStored } from '../../../services/secrets/sealing.ts'
import { wanted } from '../../respond.ts'
import { confirmFirst } from '../confirm.ts'
import { type Attempt, formOf, receiveForm, showForm, succeed } from '../forms.ts'
import { adminView } from '../render.ts'
import type { SessionContext, SessionEnv } from './sign-in/session.ts'

const tokensPath = '/admin/tokens'
const sealedFor = 'new-token'

/** The secret of the token that the last request made. Reading it takes it out of the session. */
function takeNewToken(c: SessionContext): string | null {
  const sealed = wanted(c) !== 'json' && c.var.session?.get('newToken')
  return sealed ? unsealStored(c.var.app.settings, sealedFor, sealed) : null
}

async function tokensScreen(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, admin, lang } = c.var
  const [t, now] = [tokenWording[lang], app.clock.now()]
  const items = await listTokens(app.db, admin.id)
  const body = adminView(c, 'accounts/tokens', {
    t,
    secret: takeNewToken(c),
    filesUrl: `${app.settings.adminUrl}/admin/founder-files`,
    form: formOf(tokenFields[lang], { role: 'editor', expiresAt: dayOf(defaultExpiry(now)) }, attempt),
    roleOptions: rolesUpTo(admin.role).map((value) => ({ value, label: roleNames[lang][value] })),
    today: dayOf(now),
    tokens: items.map((token) => ({
      ...token,
      isExpired: token.expiresAt <= now,
      lastDay: formatDate(lang, token.expiresAt),
      form: {
        action: `${tokensPath}/${token.id}/revoke`,
        ...confirmFirst({ text: t.revokeQuestion(isolate(token.name)), proceed: t.revoke }),
      },
    })),
  })
  const json = { items, total: items.length }
  return showForm(c, { title: t.title, section: 'profile', body, json }, attempt)
}

async function make(c: SessionContext, body: Body): Promise<Response> {
  const { app, session, stored } = c.var
  const json = await makeToken(app, orNotFound(stored), body)
  // Shown after a redirect, so that reloading the page does not make a second token.
  if (wanted(c) !== 'json') session?.flash('newToken', seal(app.settings.secret, sealedFor, json.token))
  return succeed(c, { json, status: 201, to: tokensPath })
}

async function revoke(c: SessionContext): Promise<Response> {
  const { app, admin, lang } = c.var
  const json = await revokeOwnToken(app, admin, c.req.param('id') ?? '')
  return succeed(c, { json, to: tokensPath, notice: tokenWording[lang].revoked })
}

export const tokenRoutes = new Hono<SessionEnv>()
  .get('/', (c) => tokensScreen(c))
  .post('/', (c) => receiveForm(c, make, tokensScreen))
  .post('/:id/revoke', revoke)
  .delete('/:id', revoke)
