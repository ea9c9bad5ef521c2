import { Hono } from 'hono'
import { addFirstSuperAdmin } from '../../../../actions/accounts/add-account.ts'
import type { samplesBody } from '../../../../actions/accounts/bodies.ts'
import { accountRefusal } from '../../../../actions/accounts/problem.ts'
import { isSetupToken } from '../../../../actions/accounts/setup-link.ts'
import { passwordsAreOn } from '../../../../actions/accounts/ways-in.ts'
import type { App } from '../../../../actions/app.ts'
import { hasActiveAdmin } from '../../../../db/accounts/admins.ts'
import { isAdopted } from '../../../../db/adoption/mapping.ts'
import { hasFiles } from '../../../../db/files/file-facts.ts'
import type { Admin } from '../../../../domain/accounts/admin.ts'
import { type Body, readInput } from '../../../../domain/input.ts'
import type { Sent } from '../../../../domain/shape.ts'
import { accountFields } from '../../../../i18n/accounts/fields.ts'
import { signInWording } from '../../../../i18n/accounts/sign-in.ts'
import { adoptionWording } from '../../../../i18n/adoption.ts'
import { wanted } from '../../../respond.ts'
import { type Attempt, formOf, receiveForm, succeed } from '../../forms.ts'
import { timeZoneOptions } from '../options.ts'
import { type SessionContext, type SessionEnv, startConfirmedSession, startSession } from './session.ts'
import { linkToken, signedOutPage } from './signed-out-page.ts'

export type SeedSamples = (app: App, actor: Admin) => Promise<void>

function wantsSamples(body: Sent<typeof samplesBody>): boolean {
  return readInput().flag('samples', body.samples) ?? false
}

async function setupPage(c: SessionContext, attempt?: Attempt): Promise<Response> {
  const { app, lang } = c.var
  const adopted = (await isAdopted(app.db)) ? adoptionWording[lang] : null
  const data = {
    adopted,
    title: signInWording[lang].setupTitle,
    form: formOf(accountFields[lang], { timeZone: 'UTC' }, attempt),
    timeZones: timeZoneOptions('UTC'),
    offersPassword: passwordsAreOn(app),
    offersSamples: !(await hasFiles(app.db)),
    // Beside Articles the samples would be published on a site that is already live.
    wantsSamples: attempt ? wantsSamples(attempt.typed) : !adopted,
  }
  return signedOutPage(c, 'setup', data, attempt?.status)
}

async function setUp(c: SessionContext, body: Body, seedSamples: SeedSamples): Promise<Response> {
  const { app, lang } = c.var
  const admin = await addFirstSuperAdmin(app, { lang, ...body })
  let notice: string | undefined
  try {
    if (wantsSamples(body) && !(await hasFiles(app.db))) await seedSamples(app, admin)
  } catch (err) {
    // The account has been created, so the form must not be shown again.
    app.log.error({ err }, 'Sample content was not added')
    notice = signInWording[lang].samplesFailed
  }
  // With no password, the next step is to link a staff account on the profile.
  const mustLink = !passwordsAreOn(app)
  await (mustLink ? startConfirmedSession(c, admin, notice) : startSession(c, admin, 'signed-in', notice))
  return succeed(c, { json: admin, status: 201, to: notice || mustLink ? '/admin/profile' : '/admin' })
}

export function setupRoutes(seedSamples: SeedSamples): Hono<SessionEnv> {
  return new Hono<SessionEnv>()
    .use('/setup', async (c, next) => {
      const { app, lang } = c.var
      if (isSetupToken(app, linkToken(c)) && !(await hasActiveAdmin(app.db))) return next()
      if (wanted(c) === 'json') throw accountRefusal(null, 'LINK_EXPIRED', 'NOT_FOUND')
      const t = signInWording[lang]
      return signedOutPage(c, 'message', { title: t.expiredTitle, text: t.setupExpired }, 404)
    })
    .get('/setup', (c) => setupPage(c))
    .post('/setup', (c) => receiveForm(c, (c, body) => setUp(c, body, seedSamples), setupPage))
}
