import { routeRoles } from './route-roles.js'

/** Every route of the control panel that a form can post to. */
export const postRoutes = Object.values(routeRoles)
  .flat()
  .filter((route) => route.startsWith('POST '))
  .map((route) => route.slice('POST '.length))

const files = '/admin/founder-files'

/** A change's name: its route, and what the edit screen's button asks for. */
function changeName(url, intent) {
  const { pathname } = new URL(url)
  const route = postRoutes.find((each) => new RegExp(`^${each.replace(/:\w+/g, '[^/]+')}$`).test(pathname))
  const verb = intent?.split(':')[0]
  if (!verb || (route !== files && route !== `${files}/:ref`)) return route ?? pathname
  // Apart from the one that creates it, a new file has the same buttons as a saved one.
  return `${verb === 'save' ? route : `${files}/:ref`} ${verb}`
}

const onlyReads = /\/presence$| (check|tab|refresh|redraw|recover)$/

/** The changes that the buttons on the page would ask for. */
export async function changesOffered(page) {
  const buttons = await page.$$eval('button:enabled:not(.without-script)', (all) =>
    all
      .filter(({ type, form }) => type === 'submit' && form?.matches('[method="post"], [hx-post]'))
      .map((button) => [
        new URL(
          button.getAttribute('formaction') ?? button.form.getAttribute('hx-post') ?? button.form.action,
          location.href,
        ).href,
        button.name === 'intent' ? button.value : null,
      ]),
  )
  return buttons.map(([url, intent]) => changeName(url, intent)).filter((name) => !onlyReads.test(name))
}

/**
 * Real input for a page, with `changes`, the list of what the page has posted. A press carries its own time,
 * so the gap between two is exact however slow the machine is, and the page can finish changing in between.
 */
export async function handOn(page) {
  const input = await page.context().newCDPSession(page)
  const changes = []
  const open = new Set()
  let requests = 0
  page.on('request', (request) => {
    requests++
    // A request of a page that has been left may never be heard of again.
    if (!request.url().endsWith('/presence')) open.add(request)
    if (request.method() !== 'POST') return
    const name = changeName(request.url(), new URLSearchParams(request.postData() ?? '').get('intent'))
    if (!onlyReads.test(name)) changes.push(name)
  })
  for (const type of ['requestfinished', 'requestfailed']) page.on(type, (request) => open.delete(request))
  page.on('load', () => open.clear())

  const twoFrames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
  async function settled() {
    for (let calm = 0; calm < 3; ) {
      const before = requests
      await page.waitForLoadState()
      const stayed = await page.evaluate(twoFrames).then(Boolean, () => false)
      calm = stayed && open.size === 0 && requests === before ? calm + 1 : 0
    }
  }

  let clock = Date.now() + 3_600_000
  const after = (gapMs) => {
    clock += gapMs
    return clock / 1000
  }

  return {
    changes,
    settled,
    async centreOf(selector) {
      const control = page.locator(selector).first()
      await control.click({ trial: true })
      const { x, y, width, height } = await control.boundingBox()
      return { x: x + width / 2, y: y + height / 2 }
    },
    /** `clickCount` is 2 where the system has itself taken the press for half of a double click. */
    async click(point, { gapMs = 5000, clickCount = 1 } = {}) {
      const press = { ...point, button: 'left', clickCount, timestamp: after(gapMs) }
      for (const type of ['mousePressed', 'mouseReleased'])
        await input.send('Input.dispatchMouseEvent', { type, ...press })
    },
    async tap(point, { gapMs = 5000 } = {}) {
      const timestamp = after(gapMs)
      await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point], timestamp })
      await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp })
    },
    /** Each repeat comes when the page has answered the one before. */
    async hold(key) {
      for (let repeat = 0; repeat < 4; repeat++) {
        await page.keyboard.down(key)
        await settled()
      }
      await page.keyboard.up(key)
      await settled()
    },
  }
}
