import { once } from 'node:events'
import { SMTPServer } from 'smtp-server'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../../src/cli/settings.ts'
import { openMailer } from '../../src/services/mail/open.ts'
import { startSmtp } from '../support/smtp.js'

const test = suite('The mail settings')
const mailerWith = (env) => openMailer(readSettings({ APP_SECRET: 's'.repeat(32), ...env }))

async function received(env, to = 'sara@example.org') {
  const smtp = await startSmtp()
  try {
    const mailer = await mailerWith({ SMTP_URL: smtp.url, ...env })
    await mailer.send({ id: 'id', to, subject: 'Hello', text: 'Hello', html: 'Hello' })
    return smtp.mails[0]
  } finally {
    await smtp.close()
  }
}

test('the server gets the user and the password as they were pasted, or as they were escaped', async () => {
  let login
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 50,
    onAuth({ username, password }, _session, done) {
      login = [username, password]
      done(null, { user: username })
    },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${server.server.address().port}`
  const pasted = ['a/b+c=', '25/b', 'a#b', 'a?b', 'a@b', 'a@b/c', '100%', 'p@:/?#%\\ é']
  try {
    for (const password of pasted) {
      for (const written of [password, encodeURIComponent(password)]) {
        for (const options of ['', '/?name=files.example&note=a@b']) {
          const SMTP_URL = `smtp://files@example.test:${written}@${host}${options}`
          const { smtpUrl } = readSettings({ APP_SECRET: 's'.repeat(32), SMTP_URL })
          // Checked first, so that a misread URL is never dialled.
          assert.is(new URL(smtpUrl).host, host)
          if (options) continue
          await (await mailerWith({ SMTP_URL })).verify()
          assert.equal(login, ['files@example.test', password])
        }
      }
    }
  } finally {
    await new Promise((done) => server.close(done))
  }
})

test('the From header names one sender, however MAIL_FROM is written', async () => {
  const address = 'files@example.test'
  const names = {
    [`Founder Files: Guides <${address}>`]: 'Founder Files: Guides',
    [`Files, Inc. (Guides); more <${address}>`]: 'Files, Inc. (Guides); more',
    [`"Founder Files <${address}>"`]: 'Founder Files',
    [`'"Files, Inc." <${address}>'`]: 'Files, Inc.',
    [String.raw`"The \"Files\"" <${address}>`]: 'The "Files"',
    [`ملفات: أدلة <\u064e${address}\u200f>`]: 'ملفات: أدلة',
    [`${address} (Files)`]: 'Files',
    [`Founder Files ${address}`]: 'Founder Files',
    [`"${address}"`]: '',
  }
  for (const [MAIL_FROM, name] of Object.entries(names))
    assert.equal((await received({ MAIL_FROM })).from.value, [{ address, name }], MAIL_FROM)
})

test('mail for an address that was stored with a stray mark goes to the plain one', async () => {
  assert.is((await received({}, '\u064esara@example.org')).recipient, 'sara@example.org')
})

test.run()
