import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, normalize, sep } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'

const test = suite('Imports between folders')

/** What each folder of `src` may import: folders, single files, and packages, where `*` is any package. */
const allowed = {
  domain: ['valibot', 'entities'],
  i18n: ['domain'],
  db: [
    'domain',
    'migrations',
    'services/failures.ts',
    'services/managed-identity.ts',
    'services/settings.ts',
    '*',
  ],
  services: ['domain', 'i18n', '*'],
  actions: ['domain', 'i18n', 'db', 'services', '*'],
  jobs: ['domain', 'i18n', 'db', 'services', 'actions', '*'],
  web: ['domain', 'i18n', 'db', 'services', 'actions', '*'],
  samples: ['domain', 'i18n', 'db', 'services', 'actions', '*'],
  cli: ['domain', 'i18n', 'db', 'services', 'actions', 'jobs', 'web', 'samples', '*'],
  edge: ['domain', 'i18n', 'hono'],
  browser: ['domain', 'i18n', 'htmx.org'],
}

function importsOf(file, source) {
  const specifiers = [...source.matchAll(/(?:\bfrom |\bimport[ (])'([^'\s]+)'/g)].map(
    ([, specifier]) => specifier,
  )
  return specifiers.map((specifier) => {
    const isPackage = !specifier.startsWith('.')
    const local = normalize(join(dirname(file), specifier))
      .replaceAll(sep, '/')
      .replace(/^\.\.\//, '')
    return { file, target: isPackage ? specifier : local, isPackage }
  })
}

function isAllowed({ file, target, isPackage }) {
  const [folder] = file.split('/')
  const names = [folder, ...(allowed[folder] ?? [])]
  return (
    (isPackage && names.includes('*')) ||
    names.some((name) => target === name || target.startsWith(`${name}/`))
  )
}

const imports = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => importsOf(file.replaceAll(sep, '/'), readFileSync(join('src', file), 'utf8')))

const described = (found) => found.map(({ file, target }) => `${file} imports ${target}`)

test('each folder imports only what lies below it', () => {
  assert.ok(imports.length > 1000)
  assert.equal(described(imports.filter((each) => !isAllowed(each))), [])
})

test('a forbidden import is noticed', () => {
  const source =
    "import { a } from '../db/audit.ts'\nimport 'node:fs'\nimport { b } from './time.ts'\nawait import('hono')"
  assert.equal(importsOf('domain/file.ts', source).map(isAllowed), [false, false, true, false])
})

test('only the wiring knows which database it is', () => {
  const dialects = imports.filter(({ target }) =>
    /^(db\/(sqlite|mssql)\/|tedious|tarn|better-sqlite3)/.test(target),
  )
  assert.equal(
    described(dialects.filter(({ file }) => !/^(db\/(sqlite\/|mssql\/|connect\.ts)|cli\/)/.test(file))),
    [],
  )
})

test('every dependency is imported, and the server imports nothing else', () => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const used = imports
    .filter(
      ({ file, target, isPackage }) =>
        isPackage && !target.startsWith('node:') && !file.startsWith('browser/'),
    )
    .map(({ target }) => /^(@[^/]+\/)?[^/]+/.exec(target)[0])
  assert.equal([...new Set(used)].sort(), Object.keys(dependencies).sort())
})

test.run()
