import * as assert from 'uvu/assert'
import { content, fixtureBytes } from './given.js'
import { mouse } from './hands.js'
import { password } from './world.js'

export const visitorEmail = 'founder@example.org'

const qc = (page, hook) => page.locator(`[data-qc="${hook}"]`)
const named = (page, name) => page.locator(`[name="${name}"]`)
const statusIs = (page, status) => page.locator(`[data-qc="status-badge"][data-status="${status}"]`).waitFor()

async function signIn(baseURL, hands, { email }) {
  const page = await hands.open(baseURL)
  await page.goto('/admin/founder-files')
  await hands.type(named(page, 'email'), email)
  await hands.type(named(page, 'password'), password)
  await hands.press(page.locator('main .button-primary'))
  await page.waitForURL(/\/admin\/founder-files$/)
  return page
}

async function upload(page, hands, slot, file) {
  await hands.upload(page.locator(`[data-slot="${slot}"]`), file)
  await qc(page, `scan-${slot}`).waitFor()
}

async function write(page, hands, bytes, look) {
  await hands.press(qc(page, 'new-file'))
  await page.waitForURL(/\/new$/)
  await hands.chooseFirst(named(page, 'category'))
  await hands.type(named(page, 'readingTimeMinutes'), '12')
  await hands.tick(page.locator('#topic-early-stage'))
  await upload(page, hands, 'cover', { name: 'cover.jpg', mimeType: 'image/jpeg', buffer: bytes.cover })
  await look(page, 'metadata')

  for (const [lang, texts] of Object.entries(content.langs)) {
    await hands.openTab(qc(page, `tab-${lang}`))
    for (const [name, text] of Object.entries(texts))
      await hands.type(named(page, `langs.${lang}.${name}`), text)
    for (const [place, point] of content.learningPoints.entries()) {
      await hands.type(named(page, `learningPoints.${place}.${lang}`), point[lang])
    }
    await upload(page, hands, lang, { name: `${lang}.pdf`, mimeType: 'application/pdf', buffer: bytes[lang] })
    await look(page, lang)
  }
  await hands.press(qc(page, 'save'))
  await page.locator('#save-bar:not([data-edited])').waitFor()
  await hands.press(qc(page, 'action-submit-for-review'))
  await statusIs(page, 'ready-for-review')
}

async function review(page, hands, editUrl) {
  await hands.press(page.locator(`main a[href^="${editUrl}"]`).first())
  await statusIs(page, 'under-review')
  await hands.press(qc(page, 'action-approve'))
  await statusIs(page, 'published')
}

async function download(page, hands, look) {
  await page.goto('/ar/founder-files')
  await hands.press(page.locator('main a', { hasText: content.langs.ar.title }).first())
  await page.waitForURL(/\/ar\/founder-files\/[^/]+$/)
  await hands.press(qc(page, 'download-cta'))
  await hands.type(named(page, 'email'), visitorEmail)
  await hands.chooseFirst(named(page, 'role'))
  await hands.chooseFirst(named(page, 'country'))
  await hands.tick(named(page, 'consentMarketing'))
  await look(page, 'consent')
  return hands.download(page.locator('[data-qc="consent-form"] [type="submit"]'))
}

/**
 * The product's main job, in a browser: an editor writes and submits a file, a reviewer approves it, a visitor
 * gets the Arabic PDF, and the lead shows in the CP. `staff` is a world, or anything with its `editor` and
 * `reviewer`. `look(page, name)` is called at each screen. Mail is left to the caller, who knows where it goes.
 */
export async function mainJourney(baseURL, staff, { hands = mouse, bytes, look = async () => {} } = {}) {
  const uploads = { ...(await fixtureBytes()), ...bytes }
  const editor = await signIn(baseURL, hands, staff.editor.admin)
  await write(editor, hands, uploads, look)
  const editUrl = new URL(await editor.url()).pathname

  const reviewer = await signIn(baseURL, hands, staff.reviewer.admin)
  await review(reviewer, hands, editUrl)
  await look(reviewer, 'published')

  const pdf = await download(await hands.open(baseURL), hands, look)
  assert.ok(pdf.equals(uploads.ar), 'The visitor gets the Arabic PDF, byte for byte.')

  await hands.openTab(qc(editor, 'tab-leads'))
  await editor.locator('[data-qc="lead-row"]', { hasText: visitorEmail }).waitFor()
  await look(editor, 'leads')
  return { editor, reviewer, editUrl }
}
