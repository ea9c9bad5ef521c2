import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { environmentSchema } from '../../src/cli/environment.ts'
import { parseDatabaseUrl } from '../../src/db/mssql/address.ts'

const tests = suite('The Azure template')
const bicep = (args, env) =>
  spawnSync('bicep', args, {
    encoding: 'utf8',
    env: { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: '1', ...env },
  })
const hasBicep = bicep(['--version']).error?.code !== 'ENOENT'
const test = hasBicep ? tests : (title) => tests.skip(`${title} (needs bicep on PATH)`)

/** A warning fails too. */
function compile(command, file, env) {
  const { status, stdout, stderr } = bicep([command, file, '--no-restore', '--stdout'], env)
  assert.equal({ status, stderr }, { status: 0, stderr: '' })
  return JSON.parse(stdout)
}

let compiled
function template() {
  compiled ??= compile('build', 'deploy/azure.bicep')
  return compiled
}

/** Only Azure can evaluate the template, so this reads the names in capitals out of its expressions. */
const variablesIn = (value) =>
  [...JSON.stringify(value).matchAll(/['"]([A-Z][A-Z\d_]+)['"]/g)].map(([, name]) => name)
const unknown = (names) => names.filter((name) => !(name in environmentSchema.entries))

test('every variable that it sets is a setting, and those that production needs are there', () => {
  const { variables, resources } = template()
  const names = variablesIn([variables, resources.app.properties])
  assert.equal(unknown(names), [])
  const needed =
    'APP_SECRET PUBLIC_URL SMTP_URL DATABASE_URL AZURE_STORAGE_ACCOUNT_URL AZURE_CLIENT_ID ADMIN_URL OIDC_ISSUER'
  assert.equal(
    needed.split(' ').filter((name) => !names.includes(name)),
    [],
  )
})

test('secrets come from secure parameters, and reach no plain variable or output', () => {
  const { parameters, variables, resources, outputs } = template()
  const used = JSON.stringify(variables.secrets).matchAll(/parameters\('(\w+)'\)/g)
  const secretNames = [...new Set([...used].map(([, name]) => name))]
  assert.ok(secretNames.includes('appSecret'))
  const plain = JSON.stringify([resources.app.properties.template, outputs])
  for (const name of secretNames) {
    assert.is(parameters[name].type, 'securestring', name)
    assert.not.match(plain, `parameters('${name}')`)
  }
})

test("the new database's address asks for the managed identity", () => {
  const [, pattern] = /^\[format\('([^']+)'/.exec(template().variables.newDatabaseUrl)
  const address = parseDatabaseUrl(
    pattern.replace(/\{(\d)\}/g, (_, at) => ['files', '.example.com', 'db'][at]),
  )
  assert.equal([address.host, address.database, address.clientId], ['files.example.com', 'db', null])
})

test("it sends traffic to the image's port", () => {
  assert.match(readFileSync('Dockerfile', 'utf8'), ` PORT=${template().variables.port} `)
})

test('the parameter file compiles, also with its examples turned on', () => {
  const secrets = ['APP_SECRET', 'EDGE_SECRET', 'SMTP_URL', 'OIDC_CLIENT_SECRET', 'CLOUDFLARE_API_TOKEN']
  const env = Object.fromEntries(secrets.map((name) => [name, 's'.repeat(32)]))
  const valuesOf = (file) => JSON.parse(compile('build-params', file, env).parametersJson).parameters
  assert.is(valuesOf('deploy/azure.bicepparam').appSecret.value, env.APP_SECRET)

  const folder = mkdtempSync(join(tmpdir(), 'founder-files-bicep-'))
  try {
    copyFileSync('deploy/azure.bicep', join(folder, 'azure.bicep'))
    const file = join(folder, 'azure.bicepparam')
    writeFileSync(file, readFileSync('deploy/azure.bicepparam', 'utf8').replaceAll('// param ', 'param '))
    const { databaseUrl, moreSettings, moreSecrets } = valuesOf(file)
    assert.is(parseDatabaseUrl(databaseUrl.value).clientId, null)
    assert.equal(unknown(Object.keys({ ...moreSettings.value, ...moreSecrets.value })), [])
  } finally {
    rmSync(folder, { recursive: true })
  }
})

test('a deleted blob can be recovered for a week, and leaves no version behind', () => {
  const { isVersioningEnabled, deleteRetentionPolicy } = template().resources['storage::blobs'].properties
  assert.equal([isVersioningEnabled, deleteRetentionPolicy], [false, { enabled: true, days: 7 }])
})

tests.run()
