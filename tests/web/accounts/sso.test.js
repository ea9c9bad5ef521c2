import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { setupLink } from '../../../src/actions/accounts/setup-link.ts'
import { makeSignInLink } from '../../../src/actions/accounts/sign-in-link.ts'
import { findPasswordHash } from '../../../src/db/accounts/admins.ts'
import { sessionLimits } from '../../../src/domain/accounts/session.ts'
import { day, minute } from '../../../src/domain/time.ts'
import { accountProblems } from '../../../src/i18n/accounts/problems.ts'
import { codeFor, copyOf, emailedLink, enrol, isSignedIn, newPassword, signIn } from '../../support/access.js'
import { onAdopted } from '../../support/adoption.js'
import { tidy } from '../../support/articles-shapes.js'
import { createClient } from '../../support/client.js'
import { ok } from '../../support/given.js'
import { runCommand, startProgram } from '../../support/program.js'
import { answerOf, linkFromProfile, signInAs, withProvider } from '../../support/provider.js'
import { password, withWorld } from '../../support/world.js'

const tests = suite('Single sign-on')
const test = (title, ...rest) => {
  const [work, options = {}] = rest.reverse()
  tests(title, () => withProvider(options, work))
}
const only = { env: { OIDC_ONLY: 'true' } }
const confirmPath = '/admin/login/sso?confirm=1&next=/admin/profile'

const emailOf = async (client) => ok(await client.get('/admin/profile')).email
const accountUrl = ({ id }) => `/admin/accounts/${id}`

function assertRefused(answer, status, code, lang = 'en') {
  assert.equal([answer.status, answer.qc('sso-message')?.textContent], [status, accountProblems[lang][code]])
}

async function invite(world, by = world.superAdmin, role = 'editor') {
  const admin = ok(await by.post('/admin/accounts', { name: 'New Person', email: 'new@example.com', role }))
  const link = await emailedLink(world, admin.email)
  const path = (await world.visitor.page(link)).qc('sso-sign-in').getAttribute('href')
  return { admin, link, path }
}

async function byOperatorLink(world, { admin }) {
  const client = createClient(world.url)
  ok(await client.post(await makeSignInLink(world.app, admin, { unlink: false })))
  return client
}

/** Sessions and visits to the provider run on real time. */
async function later(milliseconds, work) {
  const RealDate = Date
  globalThis.Date = class extends RealDate {
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [RealDate.now() + milliseconds]))
    }
    static now = () => RealDate.now() + milliseconds
  }
  try {
    return await work()
  } finally {
    globalThis.Date = RealDate
  }
}

test('the provider is asked with PKCE, and a new state and nonce each time', async ({
  visitor,
  url,
  provider,
}) => {
  assert.is(provider.requests.length, 0)
  const [first, second] = [await visitor.page('/admin/login/sso'), await visitor.page('/admin/login/sso')]
  const [a, b] = [first, second].map(({ location }) => Object.fromEntries(new URL(location).searchParams))
  assert.equal([a.code_challenge_method, a.redirect_uri], ['S256', `${url}/admin/login/sso/callback`])
  for (const name of ['state', 'nonce', 'code_challenge'])
    assert.ok(a[name].length > 40 && a[name] !== b[name], name)
  assert.match(first.headers.get('Set-Cookie'), /^ff_sso=.*HttpOnly; SameSite=Lax/)
})

test('an invitation links a staff account once, which then signs in and returns to the page', async (world) => {
  const { admin, link, path } = await invite(world)
  const [early, late] = [createClient(world.url), createClient(world.url)]
  const lateCallback = await answerOf(world, (await late.page(path)).location, 'staff-2')
  assert.is((await signInAs(world, 'staff-1', { path, client: early })).location, '/admin')
  assert.is(await emailOf(early), admin.email)

  assertRefused(await late.page(lateCallback), 404, 'LINK_EXPIRED')
  assertRefused(await late.page(path), 404, 'LINK_EXPIRED')
  assert.is((await late.post(link, { newPassword })).status, 404)

  const start = (await late.page('/admin/login?next=/admin/insights')).qc('sso-sign-in').getAttribute('href')
  const again = await signInAs(world, 'staff-1', { path: start })
  assert.equal([again.location, await emailOf(again.client)], ['/admin/insights', admin.email])
  const elsewhere = await signInAs(world, 'staff-1', { path: '/admin/login/sso?next=https://example.org/' })
  assert.is(elsewhere.location, '/admin')
  assert.is(
    (await world.superAdmin.page(accountUrl(admin))).find('.page-header .badge').textContent,
    'Active',
  )
})

test('an expired invitation, and the link of a password reset, link nothing', async (world) => {
  const { path } = await invite(world)
  ok(await world.visitor.post('/admin/forgot-password', { email: world.editor.admin.email }))
  const reset = await emailedLink(world, world.editor.admin.email)
  assert.not.ok((await world.visitor.page(reset)).qc('sso-sign-in'))
  assertRefused(await world.visitor.page(reset.replace('/password', '/login/sso')), 404, 'LINK_EXPIRED')
  await world.advance(7 * day)
  assertRefused(await world.visitor.page(path), 404, 'LINK_EXPIRED')
})

test('a profile links after the current password, and one staff account serves one account', async (world) => {
  const { editor, reviewer } = world
  const wrong = await editor.post('/admin/profile/sso/link', { currentPassword: 'not it' })
  assert.equal(wrong.errors, ['currentPassword:WRONG_PASSWORD'])
  world.provider.people['staff-1'] = { preferred_username: '<b>one</b>' }
  assert.is((await linkFromProfile(world, editor, 'staff-1')).location, '/admin/profile')
  assert.is((await editor.page('/admin/profile')).find('.staff-account bdi').textContent, '<b>one</b>')
  assert.is(await emailOf((await signInAs(world, 'staff-1')).client), editor.admin.email)

  assertRefused(await linkFromProfile(world, reviewer, 'staff-1'), 422, 'SSO_TAKEN')
  const second = await editor.post('/admin/profile/sso/link', { currentPassword: password })
  assert.equal(second.errors, ['null:SSO_ALREADY_LINKED'])
})

test('a link that was begun in one session is not finished in another', async (world) => {
  const { editor, reviewer } = world
  const { url } = ok(await editor.post('/admin/profile/sso/link', { currentPassword: password }))
  ok(await editor.post('/admin/login', { email: reviewer.admin.email, password }))
  assertRefused(await editor.page(await answerOf(world, url, 'staff-1')), 401, 'SSO_EXPIRED')
  assertRefused(await signInAs(world, 'staff-1'), 403, 'SSO_NOT_LINKED')
})

test('a person is tid with oid, or else issuer with sub, in which case matters', async (world) => {
  const plain = { tid: undefined, oid: undefined }
  Object.assign(world.provider.people, {
    'new-sub': { oid: 'oid-staff-1', preferred_username: 'renamed@example.org' },
    guest: { oid: 'oid-staff-1', tid: 'another-tenant' },
    plain,
    PLAIN: plain,
  })
  await linkFromProfile(world, world.editor, 'staff-1')
  await linkFromProfile(world, world.reviewer, 'plain')
  assert.is(await emailOf((await signInAs(world, 'new-sub')).client), world.editor.admin.email)
  assert.is(await emailOf((await signInAs(world, 'plain')).client), world.reviewer.admin.email)
  for (const login of ['guest', 'PLAIN']) assertRefused(await signInAs(world, login), 403, 'SSO_NOT_LINKED')
})

test('a stranger whose token has one of our addresses gets nothing, and is told in their language', async (world) => {
  const { admin: invited } = await invite(world)
  await linkFromProfile(world, world.editor, 'staff-1')
  for (const { email } of [world.superAdmin.admin, world.editor.admin, invited]) {
    world.provider.people.stranger = { email, email_verified: true, preferred_username: email }
    const answer = await signInAs(world, 'stranger', { path: '/admin/login/sso?lang=ar' })
    assertRefused(answer, 403, 'SSO_NOT_LINKED', 'ar')
    assert.not.ok(await isSignedIn(answer.client))
  }
  assert.is(
    ok(await world.superAdmin.get('/admin/accounts')).items.filter(({ identity }) => identity).length,
    1,
  )
})

test('a deactivated account is refused until it is reactivated', async (world) => {
  await linkFromProfile(world, world.editor, 'staff-1')
  const { client } = await signInAs(world, 'staff-1')
  ok(await world.superAdmin.post(`${accountUrl(world.editor.admin)}/deactivate`))
  assertRefused(await signInAs(world, 'staff-1', { client }), 403, 'SSO_DEACTIVATED')
  assert.not.ok(await isSignedIn(client))
  ok(await world.superAdmin.post(`${accountUrl(world.editor.admin)}/reactivate`))
  assert.ok(await isSignedIn((await signInAs(world, 'staff-1')).client))
})

const besideArticles = { within: (options, work) => onAdopted(tidy, work, options)() }

test(
  'beside Articles, it writes nothing there, and refuses someone deactivated there',
  besideArticles,
  async (world, articles) => {
    const { admin } = world.editor
    await linkFromProfile(world, world.editor, 'staff-1')
    assert.is(await emailOf((await signInAs(world, 'staff-1')).client), admin.email)
    await articles.assertUntouched()
    await articles.change('AdminUser', admin.id, { IsActive: false })
    assertRefused(await signInAs(world, 'staff-1'), 403, 'SSO_DEACTIVATED')
    assert.ok((await world.superAdmin.page(accountUrl(admin))).qc('account-unlink'))
  },
)

test('a callback works once, only in the browser that began it, and only in time', async (world) => {
  await linkFromProfile(world, world.editor, 'staff-1')
  const begin = async (client) => answerOf(world, (await client.page('/admin/login/sso')).location, 'staff-1')
  const [client, fresh, busy, slow] = [1, 2, 3, 4].map(() => createClient(world.url))
  const [callback, busyCallback, slowCallback] = [await begin(client), await begin(busy), await begin(slow)]
  const copy = copyOf(world, client)

  for (const other of [fresh, busy]) assertRefused(await other.page(callback), 401, 'SSO_EXPIRED')
  assert.is((await client.page(callback)).status, 303)
  for (const replaying of [client, copy]) assertRefused(await replaying.page(callback), 401, 'SSO_EXPIRED')
  assertRefused(await later(sessionLimits.atProvider, () => slow.page(slowCallback)), 401, 'SSO_EXPIRED')
  for (const other of [fresh, busy, copy, slow]) assert.not.ok(await isSignedIn(other))
  assert.is((await busy.page(busyCallback)).status, 303)
})

test('a token with another nonce, and a code made for another PKCE challenge, are refused', async (world) => {
  await linkFromProfile(world, world.editor, 'staff-1')
  for (const [name, code] of Object.entries({ nonce: 'SSO_FAILED', code_challenge: 'SSO_EXPIRED' })) {
    const address = new URL((await world.visitor.page('/admin/login/sso')).location)
    address.searchParams.set(name, 'a'.repeat(43))
    assertRefused(await world.visitor.page(await answerOf(world, address.href, 'staff-1')), 401, code)
  }
})

test('cancelling at the provider says so, and leads back to the invitation', async (world) => {
  const { path } = await invite(world)
  const answer = await signInAs(world, '', { path })
  assertRefused(answer, 401, 'SSO_DECLINED')
  assert.ok((await answer.client.page(answer.qc('sso-onward').getAttribute('href'))).qc('sso-sign-in'))
})

test('a wrong client secret is not blamed on the person', {
  env: { OIDC_CLIENT_SECRET: 'expired' },
}, async (world) => {
  assertRefused(await signInAs(world, 'staff-1'), 401, 'SSO_FAILED')
})

test('a provider that is down is named, stops no password, and works when it is back', {
  env: { SERVICE_TIMEOUT_MS: '3000' },
}, async (world) => {
  const { provider, visitor, editor } = world
  await linkFromProfile(world, editor, 'staff-1')
  const outages = [
    (request) => request.socket.destroy(),
    (_, response) => response.writeHead(502).end(),
    () => {},
  ]
  for (const outage of outages) {
    const callback = await answerOf(world, (await visitor.page('/admin/login/sso')).location, 'staff-1')
    provider.outage = outage
    const answers = await Promise.all([visitor.page(callback), visitor.page('/admin/login/sso')])
    for (const answer of answers) assertRefused(answer, 503, 'SSO_UNAVAILABLE')
    assert.is((await signIn(world, editor.admin.email)).status, 200)
    provider.outage = null
  }
  assert.ok(await isSignedIn((await signInAs(world, 'staff-1')).client))
})

test('doctor checks the provider, and a server starts without it', async ({ provider, env }) => {
  assert.match((await runCommand(['doctor'], env)).stdout, /ok +sso .*\/admin\/login\/sso\/callback/)
  provider.outage = (request) => request.socket.destroy()
  assert.match((await runCommand(['doctor'], env)).stdout, /FAIL +sso +OIDC_ISSUER could not be read/)
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = env
  await withWorld({ env: { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } }, async ({ editor }) => {
    const answer = await editor.post('/admin/profile/sso/link', { currentPassword: password })
    assert.equal([answer.status, answer.errors], [503, ['null:SSO_UNAVAILABLE']])
  })
})

test('a person unlinks, and so does a Super Admin, which ends the sessions that it opened', async (world) => {
  const { editor, superAdmin } = world
  assert.equal((await superAdmin.post(`${accountUrl(editor.admin)}/unlink`)).errors, [
    'null:SSO_NOTHING_LINKED',
  ])
  const ways = [
    async () => {
      assert.is((await editor.post('/admin/profile/sso/unlink')).status, 422)
      return editor.post('/admin/profile/sso/unlink', { currentPassword: password })
    },
    () => superAdmin.post(`${accountUrl(editor.admin)}/unlink`),
  ]
  for (const unlink of ways) {
    await linkFromProfile(world, editor, 'staff-1')
    const { client } = await signInAs(world, 'staff-1')
    ok(await unlink())
    assert.not.ok(await isSignedIn(client))
    assertRefused(await signInAs(world, 'staff-1'), 403, 'SSO_NOT_LINKED')
  }
  await linkFromProfile(world, superAdmin, 'staff-1')
  assert.equal((await superAdmin.post(`${accountUrl(superAdmin.admin)}/unlink`)).errors, ['null:SSO_OWN'])
})

test('someone with only a staff account gets no password by email, and cannot lock themselves out', async (world) => {
  const { admin, path } = await invite(world)
  const { client } = await signInAs(world, 'staff-1', { path })
  ok(await world.visitor.post('/admin/forgot-password', { email: admin.email }))
  assert.equal((await world.superAdmin.post(`${accountUrl(admin)}/send-link`)).errors, [
    'null:SSO_NEEDS_NO_LINK',
  ])
  await world.runJobs()
  assert.is((await world.mail()).filter(({ text }) => text.includes('token=')).length, 1)

  assert.equal((await client.post('/admin/profile/sso/unlink')).errors, ['null:SSO_ONLY_WAY_IN'])
  ok(await client.post('/admin/profile/password', { newPassword }))
  ok(await client.post('/admin/profile/sso/unlink'))
})

test('without a password, a fresh sign-in of the same person confirms a change, for ten minutes', async (world) => {
  await signInAs(world, 'staff-1', await invite(world))
  const { client } = await signInAs(world, 'staff-1')
  const change = () => client.post('/admin/profile/end-sessions', { currentPassword: '' })
  assert.equal((await change()).errors, ['null:CONFIRMATION_REQUIRED'])
  const path = (await client.page('/admin/profile')).qc('sso-confirm').getAttribute('href')
  assert.match((await client.page(path)).location, 'prompt=login&max_age=600')

  await linkFromProfile(world, world.editor, 'staff-2')
  assertRefused(await signInAs(world, 'staff-2', { path, client }), 403, 'SSO_OTHER_PERSON')
  assert.is((await change()).status, 422)
  assert.is((await signInAs(world, 'staff-1', { path, client })).location, '/admin/profile')
  ok(await change())
  assert.equal((await later(10 * minute, change)).errors, ['null:CONFIRMATION_REQUIRED'])
})

test('two-step sign-in still asks for its code', async (world) => {
  await linkFromProfile(world, world.editor, 'staff-1')
  const { secret } = await enrol(world.editor)
  const { client, location } = await signInAs(world, 'staff-1', {
    path: '/admin/login/sso?next=/admin/insights',
  })
  assert.not.ok(await isSignedIn(client))
  const done = await client.request('POST', location, { as: 'page', form: { code: codeFor(secret, 1) } })
  assert.equal([done.location, await isSignedIn(client)], ['/admin/insights', true])
})

test('REQUIRE_TOTP holds too, and is set up with no password', {
  env: { ...only.env, REQUIRE_TOTP: 'true' },
}, async (world) => {
  const operator = await byOperatorLink(world, world.superAdmin)
  await enrol(operator)
  assert.is((await linkFromProfile(world, operator, 'operator')).status, 303)
  await signInAs(world, 'staff-1', await invite(world, operator))
  const { client } = await signInAs(world, 'staff-1')
  assert.is((await client.page('/admin')).location, '/admin/profile/two-step')
  await signInAs(world, 'staff-1', { path: confirmPath, client })
  await enrol(client)
  assert.is((await client.page('/admin')).status, 200)
})

test('the last Super Admin who can sign in may be one with only a staff account', async (world) => {
  const demote = (client, admin) => client.post(`${accountUrl(admin)}/role`, { role: 'editor' })
  const { admin, path } = await invite(world, world.superAdmin, 'super-admin')
  assert.equal((await demote(world.superAdmin, world.superAdmin.admin)).errors, ['null:LAST_SUPER_ADMIN'])
  const { client } = await signInAs(world, 'staff-1', { path })
  ok(await demote(world.superAdmin, world.superAdmin.admin))
  assert.equal((await demote(client, admin)).errors, ['null:LAST_SUPER_ADMIN'])
})

test('with OIDC_ONLY, a Super Admin who has only a password does not count', only, async (world) => {
  const operator = await byOperatorLink(world, world.superAdmin)
  const leave = () => operator.post(`${accountUrl(world.superAdmin.admin)}/deactivate`)
  ok(await operator.post(`${accountUrl(world.lead.admin)}/role`, { role: 'super-admin' }))
  assert.equal((await leave()).errors, ['null:LAST_SUPER_ADMIN'])
  await linkFromProfile(world, operator, 'operator')
  assert.equal((await leave()).errors, ['null:LAST_SUPER_ADMIN'])
})

test(
  'OIDC_ONLY turns passwords off everywhere, and an old account is invited instead',
  only,
  async (world) => {
    const { visitor, editor } = world
    const { email } = editor.admin
    const operator = await byOperatorLink(world, world.superAdmin)
    ok(await operator.post(`${accountUrl(editor.admin)}/send-link`))
    const link = await emailedLink(world, email)
    assert.not.match((await world.mail()).findLast(({ to }) => to === email).text, /password\b(?!\?)/i)

    for (const path of ['/admin/login', '/admin/forgot-password', link, '/admin/profile/password']) {
      const answer = await operator.post(path, { email, password, newPassword, currentPassword: password })
      assert.equal([answer.status, answer.errors], [403, ['null:PASSWORDS_OFF']], path)
    }
    assert.is((await visitor.page('/admin/forgot-password')).location, '/admin/login')
    await signInAs(world, 'staff-1', {
      path: (await visitor.page(link)).qc('sso-sign-in').getAttribute('href'),
    })

    const { client } = await signInAs(world, 'staff-1')
    for (const page of [
      await visitor.page('/admin/login'),
      await client.page('/admin/profile'),
      await client.page('/admin/profile/two-step'),
    ])
      assert.equal([page.status, page.all('[type="password"], [href*="forgot"]').length], [200, 0])
    for (const end of ['end-sessions', 'two-step', 'two-step/off', 'two-step/recovery-codes', 'sso/unlink']) {
      const answer = await client.post(`/admin/profile/${end}`, { currentPassword: password })
      assert.equal(answer.errors, ['null:CONFIRMATION_REQUIRED'], end)
    }
    assert.equal(
      (
        await later(10 * minute, () =>
          operator.post('/admin/profile/sso/link', { currentPassword: password }),
        )
      ).errors,
      ['null:CANNOT_CONFIRM'],
    )
  },
)

test('with OIDC_ONLY, the first Super Admin has no password, and goes on to link', {
  ...only,
  hasStaff: false,
}, async (world) => {
  const { visitor } = world
  const link = await setupLink(world.app)
  assert.not.ok((await visitor.page(link)).input('password'))
  const form = { name: 'First Admin', email: 'owner@example.com', password }
  assert.is((await visitor.request('POST', link, { as: 'page', form })).location, '/admin/profile')
  await linkFromProfile(world, visitor, 'staff-1')
  const { id, role } = ok(await (await signInAs(world, 'staff-1')).client.get('/admin/profile'))
  assert.equal([role, await findPasswordHash(world.db, id)], ['super-admin', null])
})

const printedLink = async (world, ...args) =>
  /http\S+/.exec(
    (await runCommand(['sign-in-link', ...args], { ...world.env, PUBLIC_URL: world.url })).stdout,
  )[0]

test(
  'sign-in-link lets an operator in once, with no provider or code, and can free the account',
  only,
  async (world) => {
    const { email } = world.superAdmin.admin
    const before = await byOperatorLink(world, world.superAdmin)
    await linkFromProfile(world, before, 'lost')
    await enrol(before)
    world.provider.outage = (request) => request.socket.destroy()

    const [client, link] = [createClient(world.url), await printedLink(world, email)]
    assert.match((await client.page(link)).find('main').textContent, email)
    assert.not.ok(await isSignedIn(client))
    ok(await client.post(link))
    assert.is(ok(await client.get('/admin/profile')).bySso, true)
    assert.is((await world.visitor.post(link)).status, 404)

    world.provider.outage = null
    ok(await client.post(await printedLink(world, email, '--unlink')))
    assert.is((await linkFromProfile(world, client, 'found')).status, 303)
    assertRefused(await signInAs(world, 'lost'), 403, 'SSO_NOT_LINKED')
  },
)

test('sign-in-link lasts 15 minutes, needs an active account, and no emailed link passes for it', async (world) => {
  const { editor, visitor, env } = world
  const link = await makeSignInLink(world.app, editor.admin, { unlink: false })
  ok(await visitor.post('/admin/forgot-password', { email: editor.admin.email }))
  const reset = await emailedLink(world, editor.admin.email)
  assert.is((await visitor.post(reset.replace('/password', '/login/link'))).status, 404)
  await world.advance(15 * minute)
  assert.is((await visitor.post(link)).status, 404)

  ok(await world.superAdmin.post(`${accountUrl(editor.admin)}/deactivate`))
  assert.match((await runCommand(['sign-in-link', editor.admin.email], env)).stderr, 'deactivated')
  assert.match((await runCommand(['sign-in-link', 'nobody@example.com'], env)).stderr, 'No account has')
})

test('with OIDC_ONLY, user add needs no password', only, async (world) => {
  const args = ['user', 'add', '--email', 'spare@example.com', '--name', 'Spare', '--role', 'super-admin']
  assert.match((await runCommand(args, world.env)).stdout, 'sign-in-link spare@example.com')
  assert.is(ok(await world.visitor.post(await printedLink(world, 'spare@example.com'))).role, 'super-admin')
})

test('each change to how a person signs in is emailed to them, in their language', async (world) => {
  const { editor, superAdmin } = world
  const current = { currentPassword: password }
  const post =
    (path, body = current) =>
    async () =>
      ok(await editor.post(`/admin/profile/${path}`, body))
  const manage = (action) => async () => ok(await superAdmin.post(`${accountUrl(editor.admin)}/${action}`))
  ok(await editor.post('/admin/profile', { lang: 'fr', timeZone: 'Europe/Paris' }))
  const changes = [
    [() => linkFromProfile(world, editor, 'staff-1'), 'été associé'],
    [post('sso/unlink'), 'été dissocié'],
    [() => linkFromProfile(world, editor, 'staff-1'), 'été associé'],
    [() => enrol(editor), 'est activée'],
    [post('two-step/recovery-codes'), 'codes de secours'],
    [post('two-step/off'), 'est désactivée'],
    [post('two-step/off')],
    [() => editor.post('/admin/profile/password', { ...current, newPassword: 'short' })],
    [() => enrol(editor), 'est activée'],
    [post('password', { ...current, newPassword }), 'mot de passe'],
    [manage('reset-totp'), 'est désactivée'],
    [manage('unlink'), 'été dissocié'],
    [() => byOperatorLink(world, editor), 'usage unique'],
    [manage('send-link'), 'Réinitialisez'],
    [
      async () => ok(await world.visitor.post(await emailedLink(world, editor.admin.email), { newPassword })),
      'a été changé',
    ],
  ]
  for (const [change, words] of changes) {
    const before = (await world.mail()).length
    await change()
    await world.runJobs()
    const sent = (await world.mail()).slice(before).map(({ to, subject }) => [to, subject.includes(words)])
    assert.equal(sent, words ? [[editor.admin.email, true]] : [], words)
  }
  assert.match((await world.mail()).at(-1).text, /10:00 \(Europe\/Paris\)/)
})

test('the server loads openid-client only when someone needs it', async ({ env }) => {
  // With this setting, Node names each module that it loads.
  const server = await startProgram({ ...env, NODE_DEBUG: 'esm' })
  const client = createClient(server.url)
  await client.page('/admin/login')
  const before = server.output.stderr
  await client.page('/admin/login/sso')
  const { stderr: after } = await server.stop()
  assert.equal(
    [before, after].map((text) => text.includes('openid-client')),
    [false, true],
  )
})

tests('with no provider set, nothing offers it', () =>
  withWorld({}, async ({ visitor, editor }) => {
    assert.not.ok((await visitor.page('/admin/login')).qc('sso-sign-in'))
    assert.not.ok((await editor.page('/admin/profile')).qc('sso-form'))
    for (const path of ['/admin/login/sso', '/admin/login/sso/callback'])
      assert.is((await visitor.page(path)).status, 404)
  }),
)

tests.run()
