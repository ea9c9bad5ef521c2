import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../../src/cli/settings.ts'
import { codeFor, enrol, isSignedIn, signIn } from '../support/access.js'
import { emailedLinks } from '../support/pipeline.js'
import { withWorld } from '../support/world.js'

const test = suite('Changing APP_SECRET')
const [second, third] = ['second', 'third'].map((name) => `the ${name} secret of these tests and long enough`)

test('with APP_SECRET_PREVIOUS, emailed links and authenticators go on working', () =>
  withWorld({}, async (before) => {
    await before.given.lead(await before.given.publishedFile())
    const links = Object.values(await emailedLinks(before))
    links.push((await before.visitor.get(links[0])).location)
    const { secret } = await enrol(before.editor)

    const restart = (env, work) =>
      withWorld({ env: { ...before.env, APP_SECRET: third, ...env }, hasStaff: false }, work)
    const tryAll = async (after) => {
      const answers = await Promise.all(links.map((link) => after.visitor.get(link.replace(before.url, ''))))
      const { client } = await signIn(after, 'editor@example.com')
      await client.post('/admin/login/code', { code: codeFor(secret, 1) })
      return [...answers.map(({ status }) => status), await isSignedIn(client)]
    }
    assert.equal(await restart({}, tryAll), [404, 404, 404, 404, 403, false])
    const APP_SECRET_PREVIOUS = `${second}, ${before.env.APP_SECRET}`
    assert.equal(await restart({ APP_SECRET_PREVIOUS }, tryAll), [302, 200, 200, 200, 200, true])
  }))

test('a restart keeps sessions, and a new secret ends them', () =>
  withWorld({}, async (before) => {
    const isSignedInWith = async (env) => {
      const Cookie = [...before.editor.cookies.values()].join('; ')
      const status = async (after) => (await after.visitor.get('/admin/profile', { Cookie })).status
      return (await withWorld({ env: { ...before.env, ...env }, hasStaff: false }, status)) === 200
    }
    assert.ok(await isSignedIn(before.editor))
    assert.ok(await isSignedInWith({ APP_SECRET_PREVIOUS: second }))
    assert.not.ok(await isSignedInWith({ APP_SECRET: third, APP_SECRET_PREVIOUS: before.env.APP_SECRET }))
  }))

test('an earlier secret is found in its list, also with quotes or a comma of its own', () => {
  const read = (APP_SECRET_PREVIOUS) =>
    readSettings({ APP_SECRET: third, APP_SECRET_PREVIOUS }).previousSecrets
  assert.equal(read(''), [])
  for (const [given, used] of [
    [`"${second}"`, second],
    [`"${second}"`, `"${second}"`],
    [`${second},1`, `${second},1`],
    [`"${second},${third}"`, third],
  ])
    assert.ok(read(given).includes(used), given)
})

test.run()
