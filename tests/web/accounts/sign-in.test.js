import * as assert from 'uvu/assert'
import { isSignedIn, signIn } from '../../support/access.js'
import { createClient } from '../../support/client.js'
import { ok } from '../../support/given.js'
import { password, worldSuite } from '../../support/world.js'

const test = worldSuite('signing in')
const email = 'editor@example.com'
const withLimits = { env: { TEST_MODE: '' } }

test('a signed-out page goes to sign-in, and comes back after', async ({ visitor }) => {
  const away = await visitor.page('/admin/founder-files?status=draft&q=a%26b')
  assert.is(away.status, 303)
  assert.ok((await visitor.page(away.location)).qc('sign-in-form'))

  const back = await visitor.request('POST', away.location, { as: 'page', form: { email, password } })
  assert.is(back.location, '/admin/founder-files?status=draft&q=a%26b')
  assert.ok(await isSignedIn(visitor))
})

test('the way back never leaves the control panel', async ({ visitor }) => {
  const cases = {
    'https://example.org/': '/admin',
    '//example.org/admin/x': '/admin/x',
    '/\\example.org': '/admin',
    '/admin/..//example.org': '/admin',
    'javascript:alert(1)': '/admin',
    '/admin/logout': '/admin',
    'http://[': '/admin',
  }
  for (const [next, expected] of Object.entries(cases)) {
    const path = `/admin/login?${new URLSearchParams({ next })}`
    assert.is(
      (await visitor.request('POST', path, { as: 'page', form: { email, password } })).location,
      expected,
    )
  }
})

test('a signed-out htmx request gets a 401 with nothing to swap', async ({ visitor, url }) => {
  const answer = await visitor.fragment('/admin/profile', { 'HX-Current-URL': `${url}/admin/sponsors` })
  assert.equal([answer.status, answer.text, answer.headers.get('HX-Reswap')], [401, '', 'none'])
  assert.is(answer.headers.get('X-Sign-In'), '/admin/login?next=%2Fadmin%2Fsponsors')
})

test('the address works as people type it, and the password only exactly', async (world) => {
  assert.is((await signIn(world, '  Editor@EXAMPLE.com ')).status, 200)
  assert.is((await signIn(world, email, { password: `${password} ` })).status, 401)
})

test('a wrong password, an unknown address and a deactivated account get one answer', async (world) => {
  ok(await world.superAdmin.post(`/admin/accounts/${world.reviewer.admin.id}/deactivate`))
  const wrong = await signIn(world, email, { password: 'not the password' })
  assert.equal([wrong.status, wrong.client.cookies.size], [401, 0])
  for (const other of ['nobody@example.com', 'reviewer@example.com', 'no address']) {
    const answer = await signIn(world, other)
    assert.equal([answer.status, answer.text], [401, wrong.text])
  }
})

test('a refused form keeps the address and never the password', async ({ visitor }) => {
  const form = { email: '"><b>@example.com', password: 'typed in secret' }
  const page = await visitor.request('POST', '/admin/login', { as: 'page', form })
  assert.is(page.status, 401)
  assert.is(page.input('email').value, form.email)
  assert.not.match(page.text, form.password)
})

test('missing and mistyped fields are named', async ({ visitor }) => {
  assert.equal((await visitor.post('/admin/login', {})).errors, ['email:REQUIRED', 'password:REQUIRED'])
  const mistyped = await visitor.post('/admin/login', { email: [email], password: { a: 1 } })
  assert.equal(mistyped.errors, ['email:WRONG_TYPE', 'password:WRONG_TYPE'])
})

test(
  'ten wrong guesses stop the next, with an account or without, and stop nobody else',
  withLimits,
  async (world) => {
    for (const address of [email, 'nobody@example.com']) {
      const spellings = Array.from({ length: 12 }, (_, n) => (n % 2 ? address.toUpperCase() : address))
      const answers = await Promise.all(
        spellings.map((each) => signIn(world, each, { password: 'a wrong guess' })),
      )
      assert.is(answers.filter(({ status }) => status === 401).length, 10)

      const stopped = await signIn(world, address)
      assert.equal([stopped.status, stopped.json.code], [429, 'RATE_LIMITED'])
      assert.ok(Number(stopped.headers.get('Retry-After')) > 0)
    }
    assert.is((await signIn(world, 'reviewer@example.com')).status, 200)
  },
)

test('right passwords are not counted', withLimits, async (world) => {
  for (let n = 0; n < 12; n++) assert.is((await signIn(world, email)).status, 200)
})

test('signed-out pages follow the browser’s language, and offer the others', async ({ visitor }) => {
  const langOf = async (path, accepted) =>
    (await visitor.page(path, { 'Accept-Language': accepted })).find('html').lang
  assert.is(await langOf('/admin/login', 'de, ar-EG;q=0.8, en;q=0.5'), 'ar')
  assert.is(await langOf('/admin/login', 'en;q=0.2, FR-ca'), 'fr')
  assert.is(await langOf('/admin/login', 'de, ar;q=0'), 'en')

  const page = await visitor.page('/admin/login?next=/admin/profile')
  const french = `/admin/login${page.find('a[lang=fr]').getAttribute('href')}`
  assert.is(await langOf(french, 'ar'), 'fr')
  assert.match(french, 'next=%2Fadmin%2Fprofile')
})

test('with no PUBLIC_URL, localhost and 127.0.0.1 both work', async ({ app }) => {
  for (const host of ['localhost', '127.0.0.1']) {
    const client = createClient(`http://${host}:${app.settings.port}`)
    ok(await client.post('/admin/login', { email, password }))
    ok(await client.post('/admin/profile', { name: host }))
  }
})

const behindHttps = { env: { TEST_MODE: '', PUBLIC_URL: 'https://files.example.com' } }
test(
  'with a PUBLIC_URL, only that origin works, and the cookie is bound to it',
  behindHttps,
  async ({ visitor }) => {
    const refused = await visitor.post('/admin/login', { email, password })
    assert.is(refused.status, 403)
    assert.match(refused.json.message, 'https://files.example.com/admin')

    const headers = { Origin: 'https://files.example.com' }
    const answer = await visitor.request('POST', '/admin/login', { json: { email, password }, headers })
    assert.match(
      answer.headers.get('Set-Cookie'),
      /^__Host-ff_session=[\w-]{43}; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
    )
  },
)

test('a change must show that it comes from this site', async ({ editor }) => {
  const statusWith = async (headers) =>
    (await editor.request('POST', '/admin/profile', { json: {}, headers })).status
  assert.is(await statusWith({ Origin: '' }), 403)
  assert.is(await statusWith({ Origin: 'null' }), 403)
  assert.is(await statusWith({ Origin: 'null', 'Sec-Fetch-Site': 'same-site' }), 403)
  assert.is(await statusWith({ Origin: 'null', 'Sec-Fetch-Site': 'same-origin' }), 200)
})

test.run()
