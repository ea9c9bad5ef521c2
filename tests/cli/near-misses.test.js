import * as assert from 'uvu/assert'
import { environmentSchema } from '../../src/cli/environment.ts'
import { nearMisses } from '../../src/cli/near-misses.ts'
import { settingWarnings } from '../../src/cli/setting-warnings.ts'
import { runCommand, startProgram } from '../support/program.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('Warnings about settings')
const production = { NODE_ENV: 'production', TEST_MODE: '', PUBLIC_URL: 'https://files.example.com' }

test('a near miss is named with the setting that was meant, and an ordinary variable is not', () => {
  const misses = {
    DATABASE_URL: [
      'DATABASE_URI',
      'database_url',
      'DatabaseUrl',
      'DATABASE-URL',
      'DATABASE_URL ',
      'DATABSE_URL',
      'DATABAES_URL',
      'DB_URL',
      'DB_CONNECTION_STRING',
    ],
    APP_SECRET: ['APP_SECRT', 'APPSECRET'],
    APP_SECRET_PREVIOUS: ['PREVIOUS_APP_SECRET', 'APP_SECRET_OLD', 'APP_SECRET_PREVIUS'],
    AZURE_STORAGE_CONNECTION_STRING: ['AZURE_STORAGE_CONNECTIONSTRING', 'AZURE_STORAGE_CONECTION_STRNG'],
    TRUSTED_PROXIES: ['TRUST_PROXY', 'TRUSTED_PROXY'],
    METRICS_TOKEN: ['METRIC_TOKEN'],
    MAIL_FROM: ['EMAIL_FROM'],
    SMTP_URL: ['STMP_URL'],
    PORT: ['port'],
  }
  for (const [meant, names] of Object.entries(misses)) {
    for (const name of names)
      assert.equal(nearMisses({ [name]: 'hunter2' }), [
        `"${name}" is not a setting, and is ignored. Did you mean ${meant}?`,
      ])
  }

  const ordinary =
    `HOME HOSTNAME HOSTS HOSTTYPE HOST_IP PORTS POST PATH PWD USER LANG MAIL LOGNAME TMPDIR _ XDG_DATA_DIRS
    NODE_OPTIONS NODE_PATH NODE_VERSION NODE_DEBUG NODE_EXTRA_CA_CERTS npm_config_loglevel HTTP_PROXY NO_PROXY CI
    PGPORT PGHOST SMTP_PORT DATABASE_PORT DATABASE_USER DATABASE_SERVICE_HOST METABASE_URL PGADMIN_URL SFTP_URL API_SECRET
    KUBERNETES_PORT KUBERNETES_SERVICE_HOST FOUNDER_FILES_PORT METRICS_PORT ADMIN_PORT
    AZURE_TENANT_ID AZURE_CLIENT_SECRET AZURE_FEDERATED_TOKEN_FILE AZURE_STORAGE_ACCOUNT AZURE_STORAGE_KEY IDENTITY_ENDPOINT
    CONTAINER_APP_PORT CONTAINER_APP_NAME WEBSITES_PORT APPSETTING_DATABASE_URL CLOUDFLARE_ACCOUNT_ID CLOUDFLARE_API_KEY
    TEST_DATABASE_URL TEST_PROCESSES SAMPLES_DIR CHROME_PATH ORIGIN_URL SHARED_HOST`.split(/\s+/)
  const names = [...ordinary, ...Object.keys(environmentSchema.entries)]
  assert.equal(nearMisses({ ...Object.fromEntries(names.map((name) => [name, 'x'])), DATABASE_URI: ' ' }), [])
})

test('production starts on the embedded parts, and warns of them in JSON at any log level', async ({
  env,
  dataDir,
}) => {
  // Nothing is queued, so the mail server is never called.
  const embedded = {
    ...env,
    ...production,
    SMTP_URL: 'smtp://mail.invalid',
    DATA_DIR: `${dataDir}/new`,
    DATABASE_URL: '',
  }
  const server = await startProgram({ ...embedded, DATABASE_URI: 'mssql://app:hunter2@db.invalid/files' })
  const { code, stdout, stderr } = await server.stop()
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  const warnings = lines.filter(({ level }) => level === 'warn').map(({ msg }) => msg)
  assert.equal([code, stderr, warnings.length], [0, '', 3])
  assert.match(warnings.join('\n'), /DATABASE_URI.*\n.*SQLite.*\n.*blob folder/)
  assert.not.match(stdout, 'hunter2')

  assert.equal(settingWarnings({}, { isProduction: true, databaseUrl: 'mssql://db', azure: {} }), [])
  assert.equal(settingWarnings({}, { isProduction: false, databaseUrl: null, azure: null }), [])
})

test('a start that fails names the near miss, and so does every other command', async ({ env }) => {
  const failed = await runCommand(['serve'], { ...env, ...production, SMTP_URI: 'smtp://mail.invalid' })
  assert.is(failed.code, 1)
  assert.match(failed.stderr, /"SMTP_URI" is not a setting.*SMTP_URL must be set/s)

  const migrated = await runCommand(['migrate'], { ...env, DATABASE_URI: 'x' })
  assert.is(migrated.code, 0)
  assert.match(migrated.stderr, 'Did you mean DATABASE_URL?')
})

test.run()
