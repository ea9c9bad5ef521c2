import { sql } from 'kysely'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../../src/cli/settings.ts'
import { connect } from '../../src/db/connect.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { failureOf } from '../support/bare-database.js'
import { startEntraSql } from '../support/entra-sql.js'

const test = suite('Signing in to SQL Server with a managed identity')
const [inAddress, inSettings] = [
  '0f8fad5b-d9cb-469f-a165-70867728950e',
  '7c9e6679-7425-40de-944b-e07fc1f90ae7',
]
const url = (port, user = '') =>
  `mssql://${user}127.0.0.1:${port}/files?authentication=ActiveDirectoryManagedIdentity&trustServerCertificate=true`
const portalString = (port) =>
  `Server=tcp:127.0.0.1,${port};Initial Catalog=files;Encrypt=True;TrustServerCertificate=True;Authentication="Active Directory Default";`
const issued = (token) => ({ token, expiresOnTimestamp: Date.now() + 3_600_000 })
// A real token is too long for one packet.
const goodToken = `good.${'x'.repeat(3000)}`

/** Azure's own credential is never used: `getToken` stands in for it. */
async function signingIn({ address = url, env, getToken = async () => issued(goodToken) }, work) {
  const server = await startEntraSql((token) => token.startsWith('good'))
  const asked = []
  const identities = (clientId) => ({
    getToken(scope, options) {
      asked.push({ clientId, scope })
      return getToken(options)
    },
  })
  const settings = readSettings({ APP_SECRET: 's'.repeat(32), DATABASE_URL: address(server.port), ...env })
  const { db } = await connect(settings, [], identities)
  try {
    await work({ query: () => sql`select 1`.execute(db), asked, logins: server.logins })
  } finally {
    await db.destroy()
    server.close()
  }
}

for (const [name, address, env, clientId] of [
  ['the system-assigned identity', url, {}, null],
  ["the portal's string, with AZURE_CLIENT_ID", portalString, { AZURE_CLIENT_ID: inSettings }, inSettings],
  [
    'the identity that the address names',
    (port) => url(port, `${inAddress}@`),
    { AZURE_CLIENT_ID: inSettings },
    inAddress,
  ],
]) {
  test(`the token reaches the login, with no user or password: ${name}`, () =>
    signingIn({ address, env }, async ({ query, asked, logins }) => {
      await query()
      assert.equal(asked, [{ clientId, scope: 'https://database.windows.net/.default' }])
      assert.equal(logins, [{ user: '', password: '', database: 'files', token: goodToken }])
    }))
}

test('each new connection asks for a token, since tokens expire', () => {
  let count = 0
  return signingIn({ getToken: async () => issued(`good-${++count}`) }, async ({ query, logins }) => {
    await Promise.all([query(), query()])
    assert.equal(logins.map(({ token }) => token).sort(), ['good-1', 'good-2'])
  })
})

const noToken = /^The managed identity gave no token for the database\. .*AZURE_CLIENT_ID/
for (const [name, fault, start, end] of [
  ['throws', () => Promise.reject(new Error('Identity not found.')), noToken, 'Identity not found.'],
  ['gives nothing', async () => null, noToken, 'a user-assigned one.'],
  [
    'has no user in the database',
    async () => issued('stranger'),
    /^The database refused the managed identity\. .*CREATE USER/,
    "principal>'.",
  ],
]) {
  test(`an identity that ${name} is named as the cause, and works once mended`, () => {
    let getToken = fault
    return signingIn({ getToken: () => getToken() }, async ({ query }) => {
      const error = await failureOf(query())
      assert.instance(error, Unavailable)
      assert.match(error.message, start)
      assert.ok(error.message.endsWith(end), error.message)
      getToken = async () => issued(goodToken)
      await query()
    })
  })
}

test('a credential that never answers is stopped, and named as the cause', () => {
  let signal
  function getToken({ abortSignal }) {
    signal = abortSignal
    return new Promise(() => {})
  }
  return signingIn({ getToken, env: { SERVICE_TIMEOUT_MS: '3000' } }, async ({ query }) => {
    const { message } = await failureOf(query())
    assert.match(message, noToken)
    assert.match(message, 'did not answer in time')
    assert.ok(signal.aborted)
  })
})

test('no token is fetched for a server whose certificate is not trusted', () =>
  signingIn({ address: (port) => url(port).replace('=true', '=false') }, async ({ query, asked, logins }) => {
    assert.match((await failureOf(query())).message, /self.signed certificate/)
    assert.equal([asked, logins], [[], []])
  }))

test.run()
