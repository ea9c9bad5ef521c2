import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startSession } from './browsers.js'
import { until } from './until.js'

const firstShown = `return [...document.querySelectorAll(arguments[0])].find(
  (element) => element.getClientRects().length > 0 && element.textContent.includes(arguments[1]))`
const toMiddle = `arguments[0].scrollIntoView({ block: 'center', behavior: 'instant' })`

/** As much of Playwright's page as the main journey uses. */
function pageOf(session, home, baseURL) {
  const run = (script, ...args) => session.post('/execute/sync', { script, args })

  function locator(selector, { hasText = '' } = {}) {
    /** Waits for the element, and tries again if it is replaced or covered meanwhile. */
    const use = (work) =>
      until(selector, async () => {
        const element = await run(firstShown, selector, hasText)
        if (!element) return false
        await run(toMiddle, element)
        await work(`/element/${Object.values(element)[0]}`)
        return true
      })
    const target = { session, home, use, waitFor: () => use(() => {}), first: () => target }
    return target
  }

  const url = () => session.get('/url')
  return {
    run,
    locator,
    url,
    goto: (path) => session.post('/url', { url: baseURL + path }),
    waitForURL: (pattern) => until(pattern, async () => pattern.test(await url())),
  }
}

const press = ({ session, use }) => use((element) => session.post(`${element}/click`))

const verbs = {
  press,
  tick: press,
  openTab: press,
  type: ({ session, use }, text) =>
    use(async (element) => {
      await session.post(`${element}/clear`)
      await session.post(`${element}/value`, { text })
    }),
  chooseFirst: ({ session, use }) =>
    use(async (element) => {
      const options = await session.post(`${element}/elements`, { using: 'css selector', value: 'option' })
      await session.post(`/element/${Object.values(options[1])[0]}/click`)
    }),
  upload({ session, home, use }, { name, buffer }) {
    const path = join(home, name)
    writeFileSync(path, buffer)
    return use((element) => session.post(`${element}/value`, { text: path }))
  },
  async download(target) {
    const whole = () =>
      readdirSync(target.home)
        .filter((name) => name.endsWith('.pdf'))
        .map((name) => readFileSync(join(target.home, name)))
        .find((bytes) => bytes.subarray(-8).includes('%%EOF'))
    await press(target)
    return until('the download', whole)
  },
}

/** The verbs of `../hands.js` for a browser that WebDriver works. Each page is a browser of its own. */
export function webDriverHands(browser, defer) {
  async function open(baseURL) {
    const home = mkdtempSync(join(tmpdir(), 'founder-files-browser-'))
    defer(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }))
    const session = await startSession(browser, home)
    defer(session.stop)
    await session.post('/window/rect', { width: 1280, height: 900 })
    return pageOf(session, home, baseURL)
  }
  return { open, ...verbs }
}
