import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../../src/cli/settings.ts'
import { runCommand } from '../support/program.js'

const test = suite('Settings')
const APP_SECRET = 's'.repeat(32)

function faultsOf(env) {
  try {
    readSettings(env)
    return []
  } catch (error) {
    return error.message
      .split('\n')
      .slice(1)
      .map((line) => line.trim().split(' ')[0])
  }
}

test('every faulty variable is named at once', () => {
  const env = {
    APP_SECRET: 'short',
    DATABASE_URL: 'postgres://localhost/files',
    PORT: '70000',
    PUBLIC_URL: 'https://example.com/files',
    SMTP_URL: 'mail.example.com',
    CRM_WEBHOOK_URL: 'https://crm.example.com',
    REQUIRE_TOTP: 'maybe',
  }
  assert.equal(faultsOf(env).sort(), [
    'APP_SECRET',
    'CRM_WEBHOOK_SECRET',
    'DATABASE_URL',
    'PORT',
    'PUBLIC_URL',
    'REQUIRE_TOTP',
    'SMTP_URL',
  ])
})

test('production wants a secret, its address and a mail server, and no test mode', async () => {
  assert.equal(faultsOf({ NODE_ENV: 'production' }), ['APP_SECRET', 'PUBLIC_URL', 'SMTP_URL'])
  const { code, stderr } = await runCommand(['serve'], {
    NODE_ENV: 'production',
    TEST_MODE: '1',
    APP_SECRET,
    PUBLIC_URL: 'https://example.com',
    SMTP_URL: 'smtp://127.0.0.1',
  })
  assert.is(code, 1)
  assert.match(stderr, 'TEST_MODE cannot be on')
})

test('single sign-on needs all three of its settings, and https outside test mode', () => {
  const oidc = { APP_SECRET, OIDC_ISSUER: 'http://127.0.0.1:9', OIDC_CLIENT_ID: 'a', OIDC_CLIENT_SECRET: 'b' }
  assert.equal(faultsOf(oidc), ['OIDC_ISSUER'])
  assert.equal(faultsOf({ ...oidc, TEST_MODE: '1', OIDC_ONLY: 'true' }), [])
  assert.equal(faultsOf({ APP_SECRET, OIDC_ISSUER: 'https://example.com' }), [
    'OIDC_CLIENT_ID',
    'OIDC_CLIENT_SECRET',
  ])
  assert.equal(faultsOf({ APP_SECRET, OIDC_ONLY: 'true' }), ['OIDC_ISSUER'])
  assert.equal(faultsOf({ APP_SECRET, OIDC_ONLY: 'false' }), [])
})

test('values work as people write them', () => {
  const settings = readSettings({
    APP_SECRET,
    PORT: ' 8080\r',
    PUBLIC_URL: 'https://Example.com/',
    REQUIRE_TOTP: 'True',
    SMTP_URL: '',
    LINK_SCAN_SITEMAPS: 'https://a.example/s.xml, https://b.example/s.xml',
  })
  assert.equal(
    [
      settings.port,
      settings.publicUrl,
      settings.requireTotp,
      settings.smtpUrl,
      settings.linkScanSitemaps.length,
    ],
    [8080, 'https://example.com', true, null, 2],
  )
})

test('ADMIN_URL is an origin that needs PUBLIC_URL, and is PUBLIC_URL when unset', () => {
  const site = { APP_SECRET, PUBLIC_URL: 'https://www.example.com' }
  assert.is(readSettings(site).adminUrl, 'https://www.example.com')
  assert.is(
    readSettings({ ...site, ADMIN_URL: 'https://CP.example.com/' }).adminUrl,
    'https://cp.example.com',
  )
  assert.equal(faultsOf({ ...site, ADMIN_URL: 'https://cp.example.com/admin' }), ['ADMIN_URL'])
  assert.equal(faultsOf({ APP_SECRET, ADMIN_URL: 'https://cp.example.com' }), ['PUBLIC_URL'])
})

test('NODE_ENV is production in any case, and in quotes', () => {
  for (const NODE_ENV of ['Production', 'PRODUCTION', '"production"', " ' Production ' "]) {
    assert.equal(faultsOf({ NODE_ENV, APP_SECRET, TEST_MODE: '1' }), ['PUBLIC_URL', 'SMTP_URL', 'TEST_MODE'])
  }
})

test('outer quotes and spaces make no difference to a setting', () => {
  const env = {
    HOST: '127.0.0.1',
    PORT: '8080',
    PUBLIC_URL: 'https://example.com',
    DATA_DIR: join(tmpdir(), 'not-made'),
    LOG_LEVEL: 'WARN',
    TEST_MODE: 'on',
    DATABASE_URL: 'Server=db;Database=files;User=app;Password="a;b"',
    AZURE_STORAGE_CONNECTION_STRING: 'AccountName=a;AccountKey=a2V5',
    MALWARE_SCANNER: 'Defender',
    SMTP_URL: 'smtp://127.0.0.1:25',
    MAIL_FROM: '"Files, Inc." <files@example.com>',
    CRM_WEBHOOK_URL: 'https://crm.example.com',
    CRM_WEBHOOK_SECRET: 'whsec_YSBwaHJhc2U=',
    CLOUDFLARE_ZONE_ID: 'zone',
    CLOUDFLARE_API_TOKEN: 'token',
    EDGE_SECRET: 'e'.repeat(32),
    LINK_SCAN_SITEMAPS: 'https://a.example/s.xml,https://b.example/s.xml',
    EVENT_WEBHOOK_URL: '',
  }
  for (const [open, close] of ['""', "''", '“”']) {
    const quoted = Object.entries(env).map(([name, value]) => [name, ` ${open} ${value}${close}\r`])
    assert.equal(
      readSettings({ ...Object.fromEntries(quoted), APP_SECRET }),
      readSettings({ ...env, APP_SECRET }),
    )
  }
})

test('a secret and a folder that are in use with their quotes stay the same', () => {
  assert.is(readSettings({ APP_SECRET: `"${APP_SECRET}"` }).secret, `"${APP_SECRET}"`)
  const cwd = mkdtempSync(join(tmpdir(), 'founder-files-'))
  const before = process.cwd()
  mkdirSync(join(cwd, "'data'"))
  process.chdir(cwd)
  try {
    assert.ok(readSettings({ APP_SECRET, DATA_DIR: "'data'" }).dataDir.endsWith("'data'"))
  } finally {
    process.chdir(before)
    rmSync(cwd, { recursive: true })
  }
})

test('a URL that starts well and cannot be read is told the escapes, without its password', () => {
  assert.throws(
    () => readSettings({ APP_SECRET, CLOUDFLARE_API_URL: 'https://user:hunter/2@api.example.com' }),
    ({ message }) => message.includes('/ as %2F') && !/hunter|starts with/.test(message),
  )
  assert.equal(faultsOf({ APP_SECRET, SMTP_URL: 'smtp://' }), ['SMTP_URL'])
})

test('MAIL_FROM is exactly one address', () => {
  for (const MAIL_FROM of [
    'Founder Files',
    'a@example.com, b@example.com',
    'Files <a@example.com',
    'A\nB <a@example.com>',
  ])
    assert.equal(faultsOf({ APP_SECRET, MAIL_FROM }), ['MAIL_FROM'], MAIL_FROM)
})

test('with no APP_SECRET, one is made and kept', () => {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'founder-files-'))
  const [first, second] = [readSettings({ DATA_DIR }).secret, readSettings({ DATA_DIR }).secret]
  rmSync(DATA_DIR, { recursive: true })
  assert.ok(first.length >= 32)
  assert.is(first, second)
})

test('an unknown command or flag gets the usage', async () => {
  for (const args of [['publish'], ['serve', '--fast']]) {
    const { code, stderr } = await runCommand(args, {})
    assert.is(code, 1)
    assert.match(stderr, 'founder-files serve')
  }
})

test('a webhook’s secret is base64, padded or not, or else a plain phrase', () => {
  const env = (CRM_WEBHOOK_SECRET) => ({
    APP_SECRET,
    CRM_WEBHOOK_URL: 'https://crm.example.com',
    CRM_WEBHOOK_SECRET,
  })
  for (const secret of ['whsec_YSBwaHJhc2U=', 'whsec_YSBwaHJhc2U', 'YSBwaHJhc2U=', 'a phrase'])
    assert.is(readSettings(env(secret)).crmWebhook.secret, 'whsec_YSBwaHJhc2U=', secret)
  assert.equal(faultsOf(env('whsec_not base64')), ['CRM_WEBHOOK_SECRET'])
})

test.run()
