import * as assert from 'uvu/assert'
import { readSettings } from '../../src/cli/settings.ts'
import { clientAddress } from '../../src/web/client-address.ts'
import { worldSuite } from '../support/world.js'

const test = worldSuite('The visitor’s address')
const edgeSecret = 'the secret that the Worker and the origin share'

function addressOf(env, remoteAddress, headers) {
  const settings = readSettings({ APP_SECRET: edgeSecret, EDGE_SECRET: edgeSecret, ...env })
  const req = { header: (name) => headers[name] }
  return clientAddress({ var: { app: { settings } }, env: { incoming: { socket: { remoteAddress } } }, req })
}

test('X-Forwarded-For is read from the right, and only past trusted proxies', () => {
  const env = { TRUSTED_PROXIES: '10.0.0.0/8, 192.0.2.7, fd00::/8, ::ffff:172.16.0.0/108' }
  for (const [caller, forwardedFor, expected] of [
    ['10.0.0.1', undefined, '10.0.0.1'],
    ['10.0.0.1', '203.0.113.9', '203.0.113.9'],
    ['198.51.100.1', '203.0.113.9', '198.51.100.1'],
    ['192.0.2.8', '203.0.113.9', '192.0.2.8'],
    ['10.0.0.1', '198.51.100.66, 203.0.113.9, 192.0.2.7,10.9.9.9', '203.0.113.9'],
    ['10.0.0.1', '198.51.100.66, 10.0.0.2, 203.0.113.9', '203.0.113.9'],
    ['10.0.0.1', '10.0.0.3, 10.0.0.2', '10.0.0.3'],
    ['10.0.0.1', '203.0.113.9:51234, 10.0.0.2:443', '203.0.113.9'],
    ['10.0.0.1', '[2001:db8:1:2::9]:51234, [fd00::1]', '2001:db8:1:2::/64'],
    ['fd00::1%eth0', '2001:DB8:1:2::9%en-0', '2001:db8:1:2::/64'],
    ['::ffff:10.0.0.1', '::ffff:203.0.113.9, ::ffff:c000:207', '203.0.113.9'],
    ['172.16.5.5', '203.0.113.9', '203.0.113.9'],
    ['10.0.0.1', 'junk, 203.0.113.9, ,', '203.0.113.9'],
    ['10.0.0.1', '203.0.113.9, unknown, 10.0.0.2', '10.0.0.2'],
    ['10.0.0.1', '203.0.113.9, 203.0.113', '10.0.0.1'],
    [undefined, '203.0.113.9', 'unknown'],
  ])
    assert.is(
      addressOf(env, caller, { 'X-Forwarded-For': forwardedFor }),
      expected,
      `${caller} ${forwardedFor}`,
    )

  const headers = { 'X-Forwarded-For': '198.51.100.1', 'X-Visitor-Address': '203.0.113.9' }
  assert.is(addressOf({}, '10.0.0.1', headers), '10.0.0.1')
  assert.is(addressOf(env, '10.0.0.1', { ...headers, 'X-Edge-Secret': edgeSecret }), '203.0.113.9')
  assert.is(addressOf(env, '10.0.0.1', { ...headers, 'X-Edge-Secret': 'a guess' }), '198.51.100.1')
})

test('behind a trusted proxy, each visitor has a limit of their own', {
  env: { TEST_MODE: '', TRUSTED_PROXIES: '127.0.0.1' },
}, async ({ visitor }) => {
  const ask = async (n, forwardedFor) => {
    const [json, headers] = [{ email: `person${n}@example.org` }, { 'X-Forwarded-For': forwardedFor }]
    return (await visitor.request('POST', '/admin/forgot-password', { json, headers })).status
  }
  const statuses = await Promise.all(
    Array.from({ length: 22 }, (_, n) => ask(n, `198.51.100.${n}, 203.0.113.9`)),
  )
  assert.equal(statuses.sort(), [...Array(20).fill(200), 429, 429])
  assert.is(await ask(22, '203.0.113.10'), 200)
})

test.run()
