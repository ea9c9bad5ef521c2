import { createVerify, generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../../src/cli/settings.ts'
import { hour } from '../../src/domain/time.ts'
import { PermanentFailure, Unavailable } from '../../src/services/failures.ts'
import { openMailer } from '../../src/services/mail/open.ts'
import { startLoopback } from '../support/loopback.js'
import { runCommand } from '../support/program.js'
import { withWorld } from '../support/world.js'

const test = suite('The mail server')
const cleanUps = []
test.after.each(async () => {
  while (cleanUps.length > 0) await cleanUps.pop()()
})

const settingsWith = (env) => readSettings({ APP_SECRET: 's'.repeat(32), TEST_MODE: '1', ...env })
const mailerWith = (env) => openMailer(settingsWith(env))
const hello = { id: 'id', to: 'reader@example.org', subject: 'Hello', text: 'Hello', html: 'Hello' }
const failureOf = (sending) =>
  sending.then(
    () => assert.unreachable('It was sent.'),
    (error) => error,
  )

/**
 * `refusals` holds an answer for any of `auth`, `from`, `to` and `data`. The server listens on 127.0.0.2,
 * because a login may go to 127.0.0.1 without TLS. Its certificate is smtp-server's own, which nobody trusts.
 */
async function startServer(options = {}) {
  const smtp = { refusals: {}, logins: [], mails: [] }
  const refusal = (step) => {
    const [, code, words] = /^(\d+) (.*)/.exec(smtp.refusals[step]) ?? []
    return code && Object.assign(new Error(words), { responseCode: Number(code) })
  }
  const server = new SMTPServer({
    authMethods: ['PLAIN', 'XOAUTH2'],
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 50,
    onAuth({ username, password, accessToken }, { secure }, done) {
      smtp.logins.push(`${username} ${password ?? accessToken} ${secure ? 'encrypted' : 'clear'}`)
      // Google refuses a token with a challenge, and Microsoft 365 with a plain 535.
      if (accessToken && accessToken === smtp.revoked) return done(null, { data: { status: '401' } })
      done(refusal('auth'), { user: username })
    },
    onMailFrom: (_from, _session, done) => done(refusal('from')),
    onRcptTo: (_to, _session, done) => done(refusal('to')),
    async onData(stream, _session, done) {
      const raw = await text(stream)
      if (!refusal('data')) smtp.mails.push(raw)
      done(refusal('data'))
    },
    ...options,
  }).on('error', () => {})
  await once(server.listen(0, '127.0.0.2'), 'listening')
  cleanUps.push(() => new Promise((done) => server.close(done)))
  const host = `127.0.0.2:${server.server.address().port}`
  const urlFor = (login = '', query = 'tls.rejectUnauthorized=false') => `smtp://${login}${host}/?${query}`
  return Object.assign(smtp, { urlFor })
}

/** Gives out `token-1`, `token-2` and so on, with whatever `extra` holds. */
async function startTokenServer() {
  const tokens = { asked: [], status: 200, extra: { expires_in: 3599 } }
  const server = await startLoopback(async (request, response) => {
    const count = tokens.asked.push(Object.fromEntries(new URLSearchParams(await text(request))))
    response.writeHead(tokens.status).end(JSON.stringify({ access_token: `token-${count}`, ...tokens.extra }))
  })
  cleanUps.push(server.close)
  const env = {
    SMTP_OAUTH_TOKEN_URL: server.url,
    SMTP_OAUTH_CLIENT_ID: 'client',
    SMTP_OAUTH_CLIENT_SECRET: 'hunter2',
  }
  return Object.assign(tokens, { env })
}

test('only a bad recipient fails for good', async () => {
  const smtp = await startServer({ disabledCommands: ['STARTTLS'] })
  const mailer = await mailerWith({ SMTP_URL: smtp.urlFor('files:secret@', 'requireTLS=false') })
  const retried = [
    ['auth', '535 5.7.139 Authentication unsuccessful'],
    ['from', '553 5.1.8 Domain does not exist'],
    ['to', '550 Relaying denied'],
    ['to', '554 5.7.1 <reader@example.org>: Recipient address rejected: Access denied'],
    ['to', '550 5.1.0 <files@example.com>: Sender address rejected: User unknown'],
    ['to', "553 sorry, that domain isn't in my list of allowed rcpthosts"],
    ['to', '530 Must issue a STARTTLS command first'],
    ['to', '450 4.1.1 Try again later'],
    ['data', '554 5.2.252 SendAsDenied; not allowed to send as files@example.com'],
    ['data', '552 5.3.4 Message too big'],
  ]
  const final = [
    ['to', '550 5.1.1 <reader@example.org>: User unknown in relay recipient table'],
    ['to', '550 <sender@relay.example.org> is not here'],
    ['to', '550 5.4.1 Recipient address rejected: Access denied'],
    ['to', '501 5.1.3 Bad address syntax'],
    ['data', '550 5.1.1 No such user'],
  ]
  for (const [Failure, cases] of [
    [Unavailable, retried],
    [PermanentFailure, final],
  ]) {
    for (const [step, answer] of cases) {
      smtp.refusals = { [step]: answer }
      const failure = await failureOf(mailer.send(hello))
      assert.is(failure.constructor, Failure, answer)
      assert.ok(failure.message.includes(answer), failure.message)
    }
  }
})

test('a login goes only over TLS, unless the operator says otherwise', async () => {
  const [plain, secure] = [await startServer({ disabledCommands: ['STARTTLS'] }), await startServer()]
  const send = async (SMTP_URL, env) => (await mailerWith({ SMTP_URL, ...env })).send(hello)
  for (const [login, env] of [['files:secret@'], ['', (await startTokenServer()).env]]) {
    const failure = await failureOf(send(plain.urlFor(login), env))
    assert.is(failure.constructor, Unavailable)
    assert.match(failure.message, 'requireTLS=false')
  }
  const untrusted = await failureOf(send(secure.urlFor('files:secret@', '')))
  assert.is(untrusted.constructor, Unavailable)
  assert.match(untrusted.message, 'certificate')
  await send(plain.urlFor())
  assert.equal([plain.logins, secure.logins, plain.mails.length], [[], [], 1])

  await send(secure.urlFor('files:secret@'))
  for (const option of ['requireTLS=false', 'ignoreTLS=true'])
    await send(plain.urlFor('files:secret@', option))
  assert.equal(
    [...secure.logins, ...plain.logins],
    ['files secret encrypted', 'files secret clear', 'files secret clear'],
  )
})

test('client credentials give a token, which is kept until it is refused or nearly over', async () => {
  const [smtp, tokens] = [await startServer(), await startTokenServer()]
  const mailer = await mailerWith({
    SMTP_URL: smtp.urlFor(),
    MAIL_FROM: 'Files <files@example.com>',
    ...tokens.env,
  })
  await Promise.all([mailer.send(hello), mailer.send(hello), mailer.verify()])
  await mailer.send(hello)
  assert.equal(smtp.logins.splice(0), Array(4).fill('files@example.com token-1 encrypted'))
  const scope = 'https://outlook.office365.com/.default'
  assert.equal(tokens.asked, [
    { grant_type: 'client_credentials', client_id: 'client', client_secret: 'hunter2', scope },
  ])

  smtp.refusals = { auth: '535 5.7.3 Authentication unsuccessful' }
  assert.instance(await failureOf(mailer.send(hello)), Unavailable)
  smtp.refusals = {}
  tokens.extra = { expires_in: 30 }
  await mailer.send(hello)
  await mailer.send(hello)
  assert.equal(
    smtp.logins.map((login) => login.split(' ')[1]),
    ['token-1', 'token-2', 'token-3'],
  )
})

test('a refresh token gives tokens, and a revoked one is replaced within the same send', async () => {
  const [smtp, tokens] = [await startServer(), await startTokenServer()]
  const env = {
    SMTP_URL: smtp.urlFor('owner@example.com@'),
    SMTP_OAUTH_REFRESH_TOKEN: 'first',
    ...tokens.env,
  }
  const mailer = await mailerWith(env)
  tokens.extra.refresh_token = 'second'
  await mailer.send(hello)
  smtp.revoked = 'token-1'
  await mailer.send(hello)
  assert.equal([smtp.logins.at(-1), smtp.mails.length], ['owner@example.com token-2 encrypted', 2])
  const asked = { grant_type: 'refresh_token', client_id: 'client', client_secret: 'hunter2' }
  assert.equal(tokens.asked, [
    { ...asked, refresh_token: 'first' },
    { ...asked, refresh_token: 'second' },
  ])
})

test('doctor says why no token came, and the mail goes by itself once each fault is mended', async () => {
  const [smtp, tokens] = [await startServer(), await startTokenServer()]
  await withWorld({ env: { SMTP_URL: smtp.urlFor(), ...tokens.env } }, async (world) => {
    tokens.status = 401
    tokens.extra = { error: 'invalid_client', error_description: 'AADSTS7000222: The secret has expired.' }
    const { code, stdout } = await runCommand(['doctor'], world.env)
    assert.is(code, 1)
    assert.match(stdout, /FAIL +mail .*gave no token: HTTP 401, invalid_client, AADSTS7000222/)
    assert.not.match(stdout, 'hunter2')

    await world.superAdmin.post(`/admin/accounts/${world.editor.admin.id}/send-link`)
    await world.runJobs()
    tokens.status = 200
    for (const refusals of [{ to: '550 Relaying denied' }, { data: '554 5.2.252 SendAsDenied' }, {}]) {
      assert.is(smtp.mails.length, 0)
      smtp.refusals = refusals
      await world.advance(hour)
      await world.runJobs()
    }
    assert.is(smtp.mails.length, 1)
  })
})

const pem = { privateKeyEncoding: { type: 'pkcs8', format: 'pem' } }

test('the DKIM signature is valid, and covers both unsubscribe headers', async () => {
  const smtp = await startServer()
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048, ...pem })
  const headers = {
    'List-Unsubscribe': '<https://example.com/out>',
    'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
  }
  for (const lineBreak of ['\n', '\\n', ' ']) {
    const dkim = { DKIM_SELECTOR: 'files', DKIM_PRIVATE_KEY: privateKey.replaceAll('\n', lineBreak) }
    const mailer = await mailerWith({
      SMTP_URL: smtp.urlFor(),
      MAIL_FROM: 'Files <files@example.com>',
      ...dkim,
    })
    await mailer.send({ ...hello, headers })

    const lines = smtp.mails
      .pop()
      .split('\r\n\r\n')[0]
      .replace(/\s*\r\n[ \t]+/g, ' ')
      .split('\r\n')
    const relaxed = (name) =>
      `${name}:${lines.find((line) => line.toLowerCase().startsWith(`${name}:`)).replace(/^.*?: ?/, '')}`
    const signature = relaxed('dkim-signature')
    const tag = (name) => new RegExp(`; ${name}=([^;]*)`).exec(signature)[1].replaceAll(' ', '')
    assert.equal([tag('d'), tag('s')], ['example.com', 'files'])
    assert.match(tag('h'), 'list-unsubscribe:list-unsubscribe-post')
    const signed = [...tag('h').split(':').map(relaxed), signature.replace(/; b=.*/, '; b=')].join('\r\n')
    assert.ok(createVerify('sha256').update(signed).verify(publicKey, tag('b'), 'base64'))
  }
})

test('half of a setting, an unusable key or a token server without TLS stops the start', () => {
  const DKIM_SELECTOR = 'files'
  const faults = {
    'DKIM_PRIVATE_KEY must be set when DKIM_SELECTOR is': { DKIM_SELECTOR },
    'DKIM_PRIVATE_KEY must be an RSA': {
      DKIM_SELECTOR,
      DKIM_PRIVATE_KEY: generateKeyPairSync('ed25519', pem).privateKey,
    },
    'SMTP_OAUTH_TOKEN_URL must be set when SMTP_OAUTH_CLIENT_ID is': { SMTP_OAUTH_CLIENT_ID: 'client' },
    'SMTP_OAUTH_TOKEN_URL must start with https://': {
      SMTP_OAUTH_TOKEN_URL: 'http://127.0.0.1/token',
      TEST_MODE: '',
    },
  }
  for (const [message, env] of Object.entries(faults))
    assert.throws(() => settingsWith(env), new RegExp(message))
})

test.run()
