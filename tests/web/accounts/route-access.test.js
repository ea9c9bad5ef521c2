import * as assert from 'uvu/assert'
import { routeRoles } from '../../support/route-roles.js'
import { bearing, scriptOf } from '../../support/tokens.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('every control panel route')
const { anyone, ...guarded } = routeRoles
const samples = { lang: 'en', tab: 'en', version: 'v1', index: '0' }

const admits = ({ status }) => status < 500 && status !== 401 && status !== 403

/** Sends each route's request, and gives those whose answer `isRight` rejects. */
async function wrongAnswers(routes, { client, file, isRight, ...options }) {
  const wrong = []
  for (const route of routes) {
    const [method, pattern] = route.split(' ')
    const path = pattern.replace(/:(\w+)/g, (_, name) => samples[name] ?? file.id)
    const answer = await client.request(method, path, { ...options, ...(method !== 'GET' && { json: {} }) })
    if (!isRight(answer, method)) wrong.push(`${route} gave ${answer.status}`)
  }
  return wrong
}

test('is listed in tests/support/route-roles.js, with the role that it needs', ({ web }) => {
  // Middleware is told from a route by its `next` parameter.
  const routes = web.routes.filter(
    ({ path, method, handler }) => /^\/admin(\/|$)/.test(path) && !(method === 'ALL' && handler.length > 1),
  )
  const mounted = new Set(routes.map(({ method, path }) => `${method} ${path.replace(/\{[^/]*\}/g, '')}`))
  const listed = Object.values(routeRoles).flat()
  const unlisted = [...mounted].filter((route) => !listed.includes(route))
  assert.equal({ unlisted, gone: listed.filter((route) => !mounted.has(route)) }, { unlisted: [], gone: [] })
})

test('refuses the signed-out, all three ways', async ({ visitor: client, given }) => {
  const file = await given.draft()
  const expectations = {
    json: ({ status, json }) => status === 401 && json.code === 'UNAUTHENTICATED',
    fragment: ({ status, text }) => status === 401 && text === '',
    page: ({ status, location }, method) =>
      method === 'GET' ? location?.startsWith('/admin/login') : status === 401,
  }
  for (const [as, isRight] of Object.entries(expectations)) {
    assert.equal(await wrongAnswers(Object.values(guarded).flat(), { client, file, as, isRight }), [], as)
  }
})

test('refuses every role below its own, and admits its own', async (world) => {
  const file = await world.given.draft()
  const clients = [world.editor, world.reviewer, world.lead, world.superAdmin]
  for (const [rank, [role, routes]] of Object.entries(guarded).entries()) {
    assert.equal(await wrongAnswers(routes, { client: clients[rank], file, isRight: admits }), [], role)
    for (const client of clients.slice(0, rank)) {
      for (const as of ['json', 'fragment', 'page']) {
        const wrong = await wrongAnswers(routes, {
          client,
          file,
          as,
          isRight: ({ status }) => status === 403,
        })
        assert.equal(wrong, [], `${client.admin.role}, as ${as}`)
      }
    }
  }
})

test('that changes something refuses a foreign origin, even from a Super Admin', async ({
  superAdmin: client,
  given,
}) => {
  const unsafe = [...anyone, ...Object.values(guarded).flat()].filter((route) => !route.startsWith('GET'))
  const isRight = ({ status, errors }) => status === 403 && errors[0] === 'null:FOREIGN_ORIGIN'
  const headers = { Origin: 'https://elsewhere.example.org' }
  assert.equal(await wrongAnswers(unsafe, { client, file: await given.draft(), headers, isRight }), [])
})

const needsPerson = (route) =>
  /^\w+ \/admin\/(tokens|mail|profile\/)/.test(route) || /^(?!GET)\w+ \/admin\/(profile|accounts)/.test(route)

test('admits a token as far as its role goes, but never to what gives a way in', async (world) => {
  const file = await world.given.draft()
  const lists = Object.values(guarded)
  for (const [rank, role] of Object.keys(guarded).entries()) {
    const client = await scriptOf(world, world.superAdmin, { role })
    const check = async (routes, isRight) =>
      assert.equal(await wrongAnswers(routes, { client, file, isRight }), [], role)
    const [own, higher] = [lists.slice(0, rank + 1).flat(), lists.slice(rank + 1).flat()]

    await check(
      own.filter((route) => !needsPerson(route)),
      admits,
    )
    await check(higher, ({ status }) => status === 403)
    await check(
      own.filter(needsPerson),
      ({ status, errors }) => status === 403 && errors[0] === 'null:NOT_WITH_TOKEN',
    )
    assert.is(client.cookies.size, 0)
  }
})

test('refuses a wrong token', async ({ url, given }) => {
  const options = { client: bearing(url, 'fft_wrong'), file: await given.draft() }
  const isRight = ({ status, errors }) => status === 401 && errors[0] === 'null:WRONG_TOKEN'
  assert.equal(await wrongAnswers(Object.values(guarded).flat(), { ...options, isRight }), [])
})

test.run()
