// Takes the pictures in docs/images from the sample guides. It needs Chromium and a build:
//   npm run build && node --import tsx tests/pictures/take.js
import sharp from 'sharp'
import { guides } from '../../src/samples/guides.ts'
import { samplePath } from '../../src/samples/sample-files.ts'
import { seedSamples } from '../../src/samples/seed-samples.ts'
import { ok } from '../support/given.js'
import { pageAs, withBrowserWorld } from '../support/signed-in-page.js'

const qc = (hook) => `[data-qc="${hook}"]`
const viewport = { width: 1280, height: 800 }

/** Saves the area that holds the selectors' elements, or the window if there are none. */
async function take(page, name, selectors = [], { maxHeight = 760, margin = 8 } = {}) {
  await page.evaluate(async () => {
    document.querySelector('[data-qc="test-mode-banner"]')?.remove()
    await document.fonts.ready
  })
  await page.waitForLoadState('networkidle')
  let clip
  if (selectors.length > 0) {
    const boxes = await Promise.all(
      selectors.map((selector) => page.locator(selector).filter({ visible: true }).first().boundingBox()),
    )
    const x = Math.min(...boxes.map((box) => box.x)) - margin
    const y = Math.min(...boxes.map((box) => box.y)) - margin
    const right = Math.max(...boxes.map((box) => box.x + box.width)) + margin
    const bottom = Math.max(...boxes.map((box) => box.y + box.height)) + margin
    clip = { x, y, width: right - x, height: Math.min(bottom - y, maxHeight) }
  }
  const picture = sharp(await page.screenshot({ clip })).webp({ quality: 82 })
  const { size } = await picture.toFile(`docs/images/${name}.webp`)
  console.log(`${name}: ${Math.round(size / 1000)} KB`)
}

await withBrowserWorld(async (world) => {
  const { app, editor, reviewer, lead } = world
  const name = 'Sample account'
  await world.db.updateTable('AdminUser').set({ Name: name }).execute()
  await seedSamples(app, { ...lead.admin, name })
  await world.runJobs()
  const { items } = ok(await editor.get('/admin/founder-files'))
  const urlOf = ({ slug }) => `/admin/founder-files/${items.find((file) => file.slug === slug).id}`
  const [live, , , , , revised] = guides
  const draft = guides.at(-1)

  // The window is tall, so that every area is in view without scrolling.
  const tall = { viewport: { width: 1280, height: 1500 } }
  const page = await pageAs(world, editor, '/admin/founder-files', tall)
  await take(page, 'files', ['main h1', `${qc('file-row')} >> nth=3`, qc('new-file')])

  await page.goto(urlOf(live))
  await take(page, 'status-bar', ['#status-bar-card'])

  await page.goto(`${urlOf(draft)}?tab=en`)
  await take(page, 'edit-screen', ['#status-bar-card', '#editor-form .card'], { maxHeight: 520 })

  await page.goto(`${urlOf(draft)}?tab=metadata`)
  const square = sharp(samplePath(draft, 'cover')).resize(1200, 1200, { fit: 'contain', background: '#ddd' })
  const upload = { name: 'cover.jpg', mimeType: 'image/jpeg', buffer: await square.jpeg().toBuffer() }
  await page.locator('input[type="file"][accept*="image"]').first().setInputFiles(upload)
  await page.click(qc('crop-cover'))
  await page.waitForSelector('.crop-frame')
  await take(page, 'crop', [qc('crop-modal')], { margin: 0 })

  await page.goto('/admin/import')
  const rows = ['slug,Title (English),readingTimeMinutes', `${live.slug},A new founders’ agreement,12`]
  const sheet = Buffer.from([...rows, 'choosing-a-bank,Choosing your first bank,9'].join('\n'))
  await page.setInputFiles(qc('import-files'), { name: 'guides.csv', mimeType: 'text/csv', buffer: sheet })
  await page.waitForSelector(qc('import-confirm'))
  await take(page, 'import-preview', ['.stat', qc('import-confirm'), `.card:has(${qc('import-row')})`])

  const wide = await pageAs(world, lead, `${urlOf(draft)}?tab=ar`, { viewport })
  await take(wide, 'control-panel')
  await wide.goto('/ar/founder-files')
  await take(wide, 'arabic-site')

  const english = ok(await editor.get(urlOf(revised))).langs.en
  ok(await editor.patch(urlOf(revised), { langs: { en: { title: `${english.title} in a new market` } } }))
  await page.goto(`${urlOf(revised)}?tab=fr`)
  const staleNote = '.banner[data-qc^="stale-"]'
  await take(page, 'translating', ['#editor-tabs', `.card:has(${staleNote})`], { maxHeight: 422 })

  ok(await editor.post(`${urlOf(revised)}/submit-for-review`))
  ok(await reviewer.post(`${urlOf(revised)}/pickup`))
  const review = await pageAs(world, reviewer, `${urlOf(revised)}/review`, tall)
  await take(review, 'review', ['#status-bar-card', `.card:has(${qc('review-field')})`])
})
// The browser stays open for other worlds, and would keep the process alive.
process.exit(0)
