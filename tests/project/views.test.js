import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { packagePath } from '../../src/services/package-root.ts'

const test = suite('The check of views')

const header = (type) => `<% /* type It = ${type} */ %>\n`
const named = header('{ name: string }')

const sound = {
  'src/person.ts': 'export interface Person { name: string; nickname: string | null }',
  'views/parts/greeting.eta': `${header('{ name: string; hint?: string }')}<p><%= it.name %></p>`,
  'views/parts/frame.eta': `${header('{ title: string; body: string }')}<%= it.title %><%~ it.body %>`,
  'views/page.eta': `<% /*
import type { Person } from 'src/person.ts'
type It = { title: string; name: string; people: Person[]; isOpen: boolean }
*/ %>
<% layout('./parts/frame') %>
<%~ include('./parts/greeting') %><%~ include('/parts/greeting', it) %><%= it.isOpen %>
<% for (const { name, nickname } of it.people) { %>
<% if (nickname) { %><%= nickname %><% } else { %><%~ include('./parts/greeting', { name }) %><% } %>
<% } %>`,
}

/** Each is a view, the line of its mistake, and words of the error. */
const faultyViews = {
  'a misspelt property': [`${named}<p>\n<%= it.nmae %>`, 3, "'nmae'"],
  'a misspelt property in a tag of several lines': [
    `${named}<%\nconst a = 1\nconst b = it.nmae\n%>`,
    4,
    "'nmae'",
  ],
  'a misspelt property of an imported type': [
    "<% /*\nimport type { Person } from 'src/person.ts'\ntype It = Person\n*/ %>\n<%= it.nmae %>",
    5,
    "'nmae'",
  ],
  'an import that is not there': ["<% /*\nimport type { A } from 'src/a.ts'\ntype It = A\n*/ %>", 2, 'a.ts'],
  'an include of a wrong name': [`${named}<%~ include('./parts/greting', it) %>`, 2, 'greting'],
  'an include that lacks a property': [
    `${header('{ age: number }')}<%~ include('./parts/greeting') %>`,
    2,
    "'name'",
  ],
  'an include with a misspelt property': [
    `${named}<%~ include('./parts/greeting', { hnit: '' }) %>`,
    2,
    'hnit',
  ],
  'an include that inherits a wrong type': [
    `${header('{ name: number }')}<%~ include('./parts/greeting') %>`,
    2,
    "'name'",
  ],
  'an include that hides a property with undefined': [
    `${named}<%~ include('./parts/greeting', { name: undefined }) %>`,
    2,
    "'undefined'",
  ],
  'a layout of a wrong name': [`${named}<% layout('./parts/farme') %>`, 2, 'farme'],
  'a layout that lacks a property': [`${named}<% layout('./parts/frame') %>`, 2, "'title'"],
  'printing what may be undefined': [`${header('{ name?: string }')}<%= it.name %>`, 2, "'undefined'"],
  'printing what may be null': [`${header('{ name: string | null }')}<%~ it.name %>`, 2, "'null'"],
  'printing what may be false': [`${header('{ name: string | false }')}<%= it.name %>`, 2, 'false'],
  'printing an object': [`${named}<%= it %>`, 2, "'It'"],
  'no header': ['<p>Hello</p>', 1, 'header'],
  'any in a header': [header('{ name: any }'), 1, '`any`'],
  'unknown in a header': [header('Record<string, unknown>'), 1, '`unknown`'],
  'TypeScript in a tag': [`${named}<%= it.name as string %>`, 1, 'Bad template syntax'],
  'a tag that is not closed': [`${named}\n<%= it.name`, 3, 'unclosed tag'],
}

/** Each is a call, and words of the error. */
const faultyCalls = {
  'a call with a wrong name': ["renderView('parts/greting', { name: '' })", 'greting'],
  'a call that lacks a property': ["renderView('parts/greeting', {})", "'name'"],
  'a call with a misspelt property': ["renderView('parts/greeting', { name: '', hnit: '' })", 'hnit'],
  'a call that suits only one of two names': [
    "renderView(Date.now() ? 'parts/greeting' : 'parts/frame', { name: '' })",
    'title',
  ],
  'a wrapper with a wrong name': ["renderWith('parts/farme', { title: '' }, { body: '' })", 'farme'],
  'a wrapper whose caller lacks a property': ["renderWith('parts/frame', { title: '' }, {})", "'body'"],
  'a wrapper that gives a wrong type': ["renderWith('parts/frame', { title: 1 }, { body: '' })", "'title'"],
}

const fileName = (title) => title.replaceAll(' ', '-')
const calling = (call) =>
  `import { renderView, renderWith } from ${JSON.stringify(packagePath('src/services/views.ts'))}\n${call}`

/** Checks a small project of these files, as `npm run check` does. */
function check(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'founder-files-views-'))
  const tsconfig = JSON.stringify({
    extends: packagePath('tsconfig.json'),
    compilerOptions: { typeRoots: [packagePath('node_modules/@types')] },
    include: ['src', '.views/**/*', packagePath('scripts/view-types.d.ts')],
  })
  try {
    for (const [path, text] of Object.entries({ ...sound, ...files, 'tsconfig.json': tsconfig })) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true })
      writeFileSync(join(cwd, path), text)
    }
    const args = [packagePath('node_modules/tsx/dist/cli.mjs'), packagePath('scripts/check-types.ts')]
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
    return { status, errors: (stdout + stderr).split(/\n(?=\S)/).filter(Boolean) }
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

// One run of tsc serves all the mistakes, each in a file of its own.
let faulty
function assertFails(place, words) {
  faulty ??= check(
    Object.fromEntries([
      ...Object.entries(faultyViews).map(([title, [view]]) => [`views/${fileName(title)}.eta`, view]),
      ...Object.entries(faultyCalls).map(([title, [call]]) => [`src/${fileName(title)}.ts`, calling(call)]),
    ]),
  )
  assert.is(faulty.status, 1)
  assert.match(faulty.errors.filter((error) => error.startsWith(place)).join('\n'), words)
}

test('sound views and calls pass', () => {
  const calls =
    "renderView('parts/greeting', { name: '' })\nrenderWith('parts/frame', { title: '' }, { body: '' })"
  assert.equal(check({ 'src/calls.ts': calling(calls) }), { status: 0, errors: [] })
})

test('a view with no header fails, even when tsc finds nothing', () => {
  assert.is(check({ 'views/plain.eta': '<p>Hello</p>' }).status, 1)
})

for (const [title, [, line, words]] of Object.entries(faultyViews)) {
  test(`${title} fails at its line`, () => assertFails(`views/${fileName(title)}.eta:${line}:`, words))
}

for (const [title, [, words]] of Object.entries(faultyCalls)) {
  test(`${title} fails`, () => assertFails(`src/${fileName(title)}.ts:2:`, words))
}

test.run()
