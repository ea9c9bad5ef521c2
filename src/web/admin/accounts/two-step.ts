import { Hono } from 'hono'
import { renderSVG } from 'uqr'
import type { codeBody } from '../../../actions/accounts/bodies.ts'
import {
  newSealedSecret,
  openSecret,
  renewRecoveryCodes,
  turnOffTotp,
  turnOnTotp,
} from '../../../actions/accounts/second-factor.ts'
import { countRecoveryCodes } from '../../../db/accounts/second-factors.ts'
import type { Body } from '../../../domain/input.ts'
import type { Sent } from '../../../domain/shape.ts'
import { accountFields } from '../../../i18n/accounts/fields.ts'
import { twoStepWording } from '../../../i18n/accounts/two-step.ts'
import { totpUri } from '../../../services/secrets/totp.ts'
import { renderWith } from '../../../services/views.ts'
import { type Attempt, formOf, receiveForm, showForm, succeed } from '../forms.ts'
import { uiOf } from '../render.ts'
import { confirmationFor, requireConfirmation } from './sign-in/confirmation.ts'
import { twoStepPath } from './sign-in/guard.ts'
import { type SessionContext, type SessionEnv, startSession } from './sign-in/session.ts'

type Shared = Pick<Views['admin/accounts/two-step-off'], 'ui' | 't' | 'form' | 'isRequired' | 'confirmation'>

async function show<Name extends ViewIn<'admin/accounts'>>(
  c: SessionContext,
  view: Name,
  facts: ViewRest<`admin/accounts/${Name}`, Shared> & { hasTotp?: boolean },
  attempt?: Attempt,
): Promise<Response> {
  const { app, lang } = c.var
  const t = twoStepWording[lang]
  const form = formOf(accountFields[lang], {}, attempt)
  const confirmation = await confirmationFor(c, twoStepPath)
  const shared: Shared = { ui: uiOf(c), t, form, confirmation, isRequired: app.settings.requireTotp }
  const body = renderWith<`admin/accounts/${Name}`, Shared>(`admin/accounts/${view}`, shared, facts)
  return showForm(c, { title: t.title, section: 'profile', body, json: facts }, attempt)
}

/** The secret is kept in the session, because a phone may reload the page while the authenticator is open. */
function pendingSecret(c: SessionContext): string {
  const { app, admin, session } = c.var
  const sealed = session?.get('pendingTotp')
  const secret = sealed && openSecret(app, admin, sealed)
  if (secret) return secret
  const fresh = newSealedSecret(app, admin)
  session?.set('pendingTotp', fresh.sealed)
  return fresh.secret
}

async function twoStepScreen(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, admin, stored } = c.var
  if (stored?.hasTotp) {
    const codesLeft = await countRecoveryCodes(app.db, admin.id)
    return show(c, 'two-step-on', { hasTotp: true, codesLeft }, attempt)
  }
  const secret = pendingSecret(c)
  const uri = totpUri(secret, admin.email)
  const qrCode = `data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 4, pixelSize: 1 }))}`
  const groups = secret.replace(/.{4}(?!$)/g, '$& ')
  return show(c, 'two-step-off', { hasTotp: false, secret: groups, uri, qrCode }, attempt)
}

async function turnOn(c: SessionContext, body: Sent<typeof codeBody>): Promise<Response> {
  const { app, admin, session } = c.var
  const recoveryCodes = await turnOnTotp(app, admin, session?.get('pendingTotp') ?? null, body.code)
  await startSession(c, admin, 'signed-in')
  return show(c, 'recovery-codes', { recoveryCodes })
}

async function renewCodes(c: SessionContext): Promise<Response> {
  return show(c, 'recovery-codes', { recoveryCodes: await renewRecoveryCodes(c.var.app, c.var.admin) })
}

async function turnOff(c: SessionContext): Promise<Response> {
  await turnOffTotp(c.var.app, c.var.admin)
  return succeed(c, {
    json: { hasTotp: false },
    to: twoStepPath,
    notice: twoStepWording[c.var.lang].turnedOff,
  })
}

function confirmed(
  change: (c: SessionContext, body: Body) => Promise<Response>,
): (c: SessionContext) => Promise<Response> {
  const submit: typeof change = (c, body) => requireConfirmation(c, body).then(() => change(c, body))
  return (c) => receiveForm(c, submit, twoStepScreen)
}

export const twoStepRoutes = new Hono<SessionEnv>()
  .get('/', (c) => twoStepScreen(c))
  .post('/', confirmed(turnOn))
  .post('/recovery-codes', confirmed(renewCodes))
  .post('/off', confirmed(turnOff))
