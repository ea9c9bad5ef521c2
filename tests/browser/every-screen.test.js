import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite, leavePages, openPage } from '../support/browser.js'
import { routeRoles } from '../support/route-roles.js'
import { openScreen, screensOf } from '../support/screens.js'
import { pageAs } from '../support/signed-in-page.js'
import { startWorld } from '../support/world.js'

const test = browserSuite('Every screen')

let world
let screens
test.before(async () => {
  world = await startWorld()
  screens = await screensOf(world)
})
test.after(() => world.stop())

const notScreens =
  /\.(csv|json|xlsx|zip)$|\/(copy|progress|rows|reader|compare|:tab|:version|:page|:index|:name)$/
const seenInAccountTests = /\/(setup|login\/.+)$/

test('each page of the control panel is among the screens', () => {
  const paths = [...screens.staff, ...screens.signedOut('en')].map(([address]) => address.split('?')[0])
  const missing = Object.values(routeRoles)
    .flat()
    .filter((route) => route.startsWith('GET ') && !notScreens.test(route) && !seenInAccountTests.test(route))
    .map((route) => new RegExp(`^${route.slice(4).replace(/:\w+/g, '[^/]+')}$`))
    .filter((pattern) => !paths.some((path) => pattern.test(path)))
  assert.equal(missing.map(String), [])
})

async function faultsOf(page, list) {
  const faults = []
  for (const screen of list) {
    const status = await openScreen(page, screen)
    if (status !== 200 && !/nothing-here|tax-guide/.test(screen[0])) faults.push(`${screen[0]}: ${status}`)
    await assertAccessible(page).catch((error) => faults.push(error.message))
  }
  await leavePages()
  return faults.join('\n\n')
}

for (const [lang, width] of [
  ['en', 1280],
  ['ar', 390],
]) {
  const options = { viewport: { width, height: 900 }, locale: lang, allow: [/404/] }

  test(`axe finds nothing in the control panel, light or dark, in ${lang} at ${width} px`, async () => {
    await world.db.updateTable('AdminUser').set({ Lang: lang }).execute()
    const faults = await faultsOf(await pageAs(world, world.superAdmin, '/admin', options), screens.staff)
    assert.not(faults, faults)
  })

  test(`axe finds nothing on the pages that need no sign-in, in ${lang} at ${width} px`, async () => {
    const faults = await faultsOf(await openPage({ baseURL: world.url, ...options }), screens.signedOut(lang))
    assert.not(faults, faults)
  })
}

test.run()
