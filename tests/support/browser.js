import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { findProgram } from './find-program.js'

// The headless shell comes first, because it opens a page in a third of the time.
const programs = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
]
const executablePath = process.env.CHROME_PATH || findProgram(...programs)

let launching

async function launch() {
  const { chromium } = await import('playwright-core')
  // No name but localhost resolves, so neither Chromium nor a page can reach past this machine.
  const args = [
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  ]
  return chromium.launch({ executablePath, args })
}

async function closeBrowser() {
  const browser = await launching
  launching = undefined
  await browser?.close()
}

const opened = []

// Chromium logs each refusal as an error, though the product gives these on purpose.
const refusal = /Failed to load resource: .* status of (40[0139]|41[03]|42[29]|503)/

/**
 * A page with cookies of its own. `allow` lists patterns of console errors that the test provokes;
 * other options, such as `viewport`, `colorScheme` and `javaScriptEnabled`, go to Playwright.
 */
export async function openPage({ allow = [], ...options } = {}) {
  launching ??= launch()
  const context = await (await launching).newContext({
    viewport: { width: 1280, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  })
  context.setDefaultTimeout(30_000)
  const errors = []
  const record = (text) => [refusal, ...allow].some((pattern) => pattern.test(text)) || errors.push(text)
  context.on(
    'console',
    (message) => message.type() === 'error' && record(`${message.text()} (${message.location().url})`),
  )
  context.on('weberror', (event) => record(String(event.error().stack)))
  opened.push({ context, errors })
  return context.newPage()
}

/** A page that is still polling would log errors once its server stops. */
export async function leavePages() {
  await Promise.all(opened.map(({ context }) => context.close()))
}

/** Closes every open page, and returns the console, script and CSP errors that they met. */
export async function closePages() {
  await leavePages()
  return opened.splice(0).flatMap(({ errors }) => errors)
}

/** A uvu suite whose tests fail on a console error, and are skipped where there is no Chromium. */
export function browserSuite(name) {
  const tests = suite(name)
  if (!executablePath) {
    const skip = (title) => tests.skip(`${title} (needs Chromium: install it on PATH, or set CHROME_PATH)`)
    const never = () => Object.assign(() => {}, { each: () => {} })
    return Object.assign(skip, { run: tests.run, before: never(), after: never() })
  }
  tests.after(closeBrowser)
  const test = (title, body) =>
    tests(title, async (context) => {
      let errors
      try {
        await body(context)
      } finally {
        errors = await closePages()
      }
      assert.equal(errors, [], `The browser logged errors:\n${errors.join('\n')}`)
    })
  return Object.assign(test, { run: tests.run, before: tests.before, after: tests.after })
}

const wcag22aa = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']

async function violations(page, options) {
  const found = await page.evaluate(async (settings) => (await window.axe.run(settings)).violations, options)
  return found.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  )
}

/** Fails on any WCAG 2.2 AA violation of the page as it stands, light or dark, or if it scrolls sideways. */
export async function assertAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'))
  }
  // Preloading would fetch the stylesheets again, which a strict CSP reports.
  const common = { preload: false, resultTypes: ['violations'] }
  await page.emulateMedia({ colorScheme: 'dark' })
  const dark = await violations(page, { ...common, runOnly: ['color-contrast', 'link-in-text-block'] })
  await page.emulateMedia({ colorScheme: 'light' })
  const found = [
    ...(await violations(page, { ...common, runOnly: wcag22aa })),
    ...dark.map((line) => `dark: ${line}`),
  ]
  const excess = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  )
  if (excess > 0) found.push(`The page is ${excess}px wider than the window.`)
  assert.is(found.length, 0, `${page.url()}\n${found.join('\n')}`)
}
