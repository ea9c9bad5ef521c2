import * as assert from 'uvu/assert'
import { setupLink } from '../../../src/actions/accounts/setup-link.ts'
import { listAdmins } from '../../../src/db/accounts/admins.ts'
import { sign } from '../../../src/services/secrets/signing.ts'
import { isSignedIn, newPassword } from '../../support/access.js'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('setting up', { hasStaff: false })
const owner = { name: 'First Admin', email: 'owner@example.com', password: newPassword }

async function pathOf(app) {
  const { pathname, search } = new URL(await setupLink(app))
  return pathname + search
}

test('the link creates a Super Admin, signs them in, and is then dead', async ({ app, visitor }) => {
  const path = await pathOf(app)
  assert.match((await visitor.page('/admin/login')).text, 'No account exists yet')
  assert.ok((await visitor.page(path)).input('samples').checked)

  const admin = ok(await visitor.post(`${path}&lang=fr`, { ...owner, role: 'editor' }))
  assert.equal([admin.role, admin.lang, await isSignedIn(visitor)], ['super-admin', 'fr', true])
  assert.equal(await app.db.selectFrom('FounderFile').select('Id').execute(), [])
  assert.equal([await setupLink(app), (await visitor.page(path)).status], [null, 404])
})

test('a missing, altered or expired token creates nothing', async ({ app, visitor }) => {
  const past = String(Date.now() - 1)
  const expired = `/admin/setup?token=${past}.${sign(app.settings.secret, 'set-up', past)}`
  for (const path of ['/admin/setup', (await pathOf(app)).replace('token=1', 'token=2'), expired]) {
    assert.is((await visitor.post(path, owner)).status, 404)
  }
  assert.equal(await listAdmins(app.db), [])
})

test('two people with the link make one account', async ({ app, visitor }) => {
  const path = await pathOf(app)
  await Promise.all(
    ['one', 'two'].map((name) => visitor.post(path, { ...owner, email: `${name}@example.com` })),
  )
  assert.is((await listAdmins(app.db)).length, 1)
})

test('a weak password keeps the rest of the form', async ({ app, visitor }) => {
  const page = await visitor.submit(await pathOf(app), { ...owner, password: 'qwertyuiop123' })
  assert.equal(
    [page.status, page.input('name').value, page.input('samples').checked],
    [422, owner.name, false],
  )
  assert.match(page.qc('error-summary').textContent, 'too common')
})

test.run()
