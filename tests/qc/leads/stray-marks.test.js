import * as assert from 'uvu/assert'
import { createClient } from '../../support/client.js'
import { asSuperAdmin } from '../../support/erasure.js'
import { acknowledged, ok } from '../../support/given.js'
import { runCommand } from '../../support/program.js'
import { placesHolding } from '../../support/search-data.js'
import { password, worldSuite } from '../../support/world.js'

const test = worldSuite('Addresses with stray marks')
const marked = (address) => `\u064e${address.replace('@', '\u00ad@\u2060')}`
const leadEmails = async ({ db }) =>
  (await db.selectFrom('DownloadLead').select('LeadEmail').orderBy('Serial').execute()).map(
    (row) => row.LeadEmail,
  )

test('a lead is stored and emailed under the plain address', async (world) => {
  const file = await world.given.publishedFile()
  for (const email of ['\u064esara@example.org', 'sa\u00adra@example.org', 'sara\u2060@example.org'])
    await world.given.lead(file, { email })
  await world.runJobs()
  assert.equal(await leadEmails(world), Array(3).fill('sara@example.org'))
  assert.is((await world.mail()).filter(({ to }) => to === 'sara@example.org').length, 3)
})

test('so are a sponsor’s contact and an invitation', async ({ given, superAdmin }) => {
  const sponsor = await given.sponsor({ contactEmail: marked('bank@example.com') })
  assert.is(sponsor.contactEmail, 'bank@example.com')
  const invite = (email) => superAdmin.post('/admin/accounts', { email, name: 'New Editor', role: 'editor' })
  assert.is(ok(await invite(marked('new@example.com'))).email, 'new@example.com')
  assert.equal((await invite('\u0650new@example.com')).errors, ['email:EMAIL_TAKEN'])
})

test('sign-in and a reset find the account, whether the mark is typed or stored', async (world) => {
  const signIn = async (email) =>
    ok(await createClient(world.url).post('/admin/login', { email, password })).id
  assert.is(await signIn(marked('editor@example.com')), world.editor.admin.id)
  ok(await world.visitor.post('/admin/forgot-password', { email: marked('editor@example.com') }))
  await world.runJobs()
  assert.equal(
    (await world.mail()).map(({ to }) => to),
    ['editor@example.com'],
  )

  const { id } = world.reviewer.admin
  await world.db
    .updateTable('AdminUser')
    .set({ Email: '\u064ereviewer@example.com' })
    .where('Id', '=', id)
    .execute()
  for (const email of ['reviewer@example.com', '\u064ereviewer@example.com'])
    assert.is(await signIn(email), id)
})

test('the command line takes them too', async (world) => {
  await world.given.lead(await world.given.publishedFile(), { email: 'sara@example.org' })
  const args = [
    'erase-lead',
    marked('sara@example.org'),
    '--as',
    marked(world.superAdmin.admin.email),
    '--yes',
  ]
  assert.match((await runCommand(args, world.env)).stdout, 'Erased 1 lead')
})

test('leads that were stored with a mark are erased by the plain address', async (world) => {
  const file = await world.given.publishedFile()
  const stored = ['\u064esara@example.org', 'sa\u0640ra\u0650@example.org', '\u064eother@example.org']
  for (const [place, LeadEmail] of stored.entries()) {
    const email = `lead${place}@example.org`
    await world.given.lead(file, { email })
    await world.db.updateTable('DownloadLead').set({ LeadEmail }).where('LeadEmail', '=', email).execute()
  }
  await world.runJobs()
  ok(
    await world.editor.post(`${file.url}/archive`, { ...acknowledged, reason: `Asked for by ${stored[1]}.` }),
  )

  const found = '2 leads, 2 messages in the mail folder and [1-9]'
  assert.match((await asSuperAdmin(world, 'erase-lead', 'sara@example.org')).stdout, new RegExp(found))
  assert.match(
    (await asSuperAdmin(world, 'erase-lead', 'sara@example.org', '--yes')).stdout,
    new RegExp(found),
  )
  assert.equal(await leadEmails(world), [stored[2]])
  for (const address of stored.slice(0, 2)) assert.equal(await placesHolding(world, address), [])
})

test.run()
