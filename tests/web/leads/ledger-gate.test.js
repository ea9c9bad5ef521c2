import * as assert from 'uvu/assert'
import { withdrawConsent } from '../../../src/actions/leads/withdraw-consent.ts'
import { mayNameLeads, showsLeads } from '../../../src/web/ledger-gate.ts'
import { consentingLead, outage, restorePoint, watchLedger } from '../../support/erasure.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the routes that wait for the ledger')

test('a route that is named after leads, their mail or their own links has a gate', ({ web }) => {
  const without = (gate, pattern) => {
    const routes = web.routes.filter(({ path, method }) => method !== 'ALL' && pattern.test(path))
    const covers = (each, { path, method }) =>
      each.method === 'ALL'
        ? `${path}/`.startsWith(each.path.replace(/\*$/, ''))
        : each.method === method && each.path === path
    assert.ok(routes.length > 0)
    return routes
      .filter((route) => !web.routes.some((each) => each.handler === gate && covers(each, route)))
      .map(({ method, path }) => `${method} ${path}`)
  }
  assert.equal(without(showsLeads, /^\/admin.*\/(leads|deliveries|mail)\b|\/-\/sponsor\//), [])
  assert.equal(without(mayNameLeads, /\/download\/(emailed|withdraw|confirm|my-data)/), [])
})

test('after a restore with storage down, only the screens that show leads are held back', async (world) => {
  const file = await world.given.publishedFile()
  const lead = await consentingLead(world, file, 'karim@example.org')
  const restore = await restorePoint(world)
  await withdrawConsent(world.app, lead)
  await world.runJobs()
  watchLedger(world.app).fault = outage
  await restore()

  const ofFile = (...ends) => ends.map((end) => file.url + end)
  const expected = {
    503: [
      ...['leads', 'leads.csv', `leads/${lead.id}`, 'deliveries', 'mail'].map((end) => `/admin/${end}`),
      ...ofFile('/leads', '/leads/rows', '/leads.csv', '/tabs/leads', '?tab=leads'),
    ],
    200: ['/admin', ...ofFile('', '/history', '/tabs/history', '?tab=history', '/tabs/en')],
  }
  for (const [status, paths] of Object.entries(expected))
    for (const path of paths) assert.is((await world.superAdmin.fragment(path)).status, Number(status), path)
})

test.run()
