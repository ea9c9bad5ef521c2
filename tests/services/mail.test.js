import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { blankSite } from '../../src/domain/site/settings.ts'
import { canonicalAddress } from '../../src/services/mail/address.ts'
import { composeMail } from '../../src/services/mail/compose.ts'
import { folderMailer, listMail, readMail, removeMailInvolving } from '../../src/services/mail/folder.ts'

const test = suite('Mail')
test.before.each((context) => {
  context.dataDir = mkdtempSync(join(tmpdir(), 'founder-files-'))
  context.mailer = folderMailer(context.dataDir, 'files@example.com')
})
test.after.each(({ dataDir }) => rmSync(dataDir, { recursive: true }))

const sender = { settings: { publicUrl: 'https://example.com' }, site: { current: async () => blankSite } }
const mail = (fields) =>
  composeMail(sender, {
    id: 'id',
    to: 'a@example.com',
    lang: 'en',
    subject: 'Hello',
    heading: 'Hello',
    paragraphs: [],
    ...fields,
  })

test('addresses work as people type them', () => {
  const typed = {
    '  Founder@Example.ORG\n': 'founder@example.org',
    'first+tag@example.org': 'first+tag@example.org',
    "o'neil@example.org": "o'neil@example.org",
    'O’Neil@example.org': "o'neil@example.org",
    'anna@München.example': 'anna@münchen.example',
    'anna@xn--mnchen-3ya.example': 'anna@münchen.example',
    '\u200fsara@مثال.إختبار\u200e': 'sara@مثال.إختبار',
    'Sara Ali <sara@example.org>': 'sara@example.org',
    'mailto:sara＠example.org': 'sara@example.org',
  }
  for (const [input, stored] of Object.entries(typed)) assert.is(canonicalAddress(input), stored)
})

test('an address loses invisible and stray marks, wherever they stand', () => {
  const address = 'sara.ali@example.org'
  for (const mark of '\u064e\u0651\u0640\u00ad\u2060\u200c\u200d\u034f\ufe0f\u3164\u180e\u{e0041}') {
    for (let at = 0; at <= address.length; at++) {
      const typed = address.slice(0, at) + mark + address.slice(at)
      assert.is(canonicalAddress(typed), address, `U+${mark.codePointAt(0).toString(16)} at ${at}`)
    }
  }
  for (const typed of [`\u0301${address}`, `${address}،`, `${address}; `, `Sara <\u064e${address}>,`])
    assert.is(canonicalAddress(typed), address)
})

test('marks that belong to an address stay', () => {
  for (const address of [
    'سَارة@example.org',
    'हिंदी@example.org',
    'josé@example.org',
    'a@نامه\u200cای.example',
  ])
    assert.is(canonicalAddress(address), address)
})

test('what is not exactly one address is refused', () => {
  const wrong = [
    '',
    'sara',
    'sara@',
    '@example.org',
    'sara@example',
    'a b@example.org',
    'a..b@example.org',
    'a@-x.org',
    'a@x..org',
  ]
  const several = [
    'a@example.org, b@example.org',
    'a@example.org\r\nBcc: b@example.org',
    'a@example.org/b',
    '<b>@example.org',
  ]
  const long = [`${'a'.repeat(65)}@example.org`, `a@${'b.'.repeat(130)}org`, 'a@127.0.0.1']
  assert.equal([...wrong, ...several, ...long].filter(canonicalAddress), [])
})

test('text stays text, on one subject line, and Arabic runs right to left', async () => {
  const { html, text, subject } = await mail({
    lang: 'ar',
    subject: 'One\r\nBcc: x',
    paragraphs: ['<b>R&D</b>'],
  })
  assert.match(html, '<html lang="ar" dir="rtl">')
  assert.match(html, '&lt;b&gt;R&amp;D&lt;/b&gt;')
  assert.match(text, '<b>R&D</b>')
  assert.is(subject, 'One Bcc: x')
})

test('the folder keeps the order of sending, and reads nothing outside itself', async ({
  dataDir,
  mailer,
}) => {
  const subjects = Array.from({ length: 12 }, (_, n) => `Mail ${n}`)
  const mails = await Promise.all(subjects.map((subject) => mail({ subject })))
  await Promise.all(mails.map((each) => mailer.send(each)))
  const stored = await listMail(dataDir)
  assert.equal(
    stored.map((each) => each.subject),
    subjects,
  )
  assert.is(await readMail(dataDir, `../mail/${stored[0].key}`), null)
})

test('erasure removes mail to and about an address, and no one else’s', async ({ dataDir, mailer }) => {
  const attachments = [{ filename: 'a.pdf', content: Buffer.from('%PDF-'), contentType: 'application/pdf' }]
  await mailer.send(await mail({ to: 'ann@example.org', attachments }))
  await mailer.send(await mail({ to: 'sponsor@example.com', paragraphs: ['ANN@example.org.'] }))
  await mailer.send(await mail({ to: 'joann@example.org' }))
  await mailer.send(await mail({ to: 'ann@example.org.ma' }))

  assert.is(await removeMailInvolving(dataDir, 'Ann@Example.org'), 2)
  assert.equal(
    (await listMail(dataDir)).map((each) => each.to),
    ['joann@example.org', 'ann@example.org.ma'],
  )
  assert.is(readdirSync(join(dataDir, 'mail')).length, 2)
})

test.run()
