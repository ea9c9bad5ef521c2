import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { browserSuite } from '../support/browser.js'
import { ok } from '../support/given.js'
import { csvOf, folderWith, guides } from '../support/sheets.js'
import { pageAs, withBrowserWorld } from '../support/signed-in-page.js'
import { makeImage } from '../support/uploads.js'

const test = browserSuite('the import screen')
const qc = (hook) => `[data-qc="${hook}"]`

/** As from a file manager, so that a folder arrives as a folder. */
async function drop(page, ...files) {
  const input = await page.context().newCDPSession(page)
  const data = { items: [], files, dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data })
}

test('a folder is imported through a lost connection, a reload, a bad cover and a lost answer', () =>
  withBrowserWorld(async (world) => {
    const { rows, files } = await guides(2)
    const square = await makeImage({ width: 900, height: 900 })
    const folder = folderWith(world, {
      ...files,
      'covers/2.jpg': square,
      'guides.csv': csvOf(rows),
      '~$guides.xlsx': 'lock',
    })
    const page = await pageAs(world, world.editor, '/admin/founder-files', { allow: [/ERR_FAILED/] })
    await page.click(qc('open-import'))

    const arrived = []
    let isCut = true
    await page.route('**/import/uploads?*', (route) => {
      const path = new URL(route.request().url()).searchParams.get('path')
      if (isCut && path === 'fr/2.pdf') return route.abort()
      arrived.push(path)
      return route.continue()
    })
    await page.setInputFiles(qc('import-folder'), folder)
    await page.waitForSelector(qc('import-retry'))
    await page.reload()
    await page.waitForSelector(`${qc('import-state')}:has-text("again to go on")`)
    isCut = false
    await drop(page, folder)
    assert.match(await page.innerText(qc('import-error')), /3\s+\w+ Cover image\s+covers\/2.jpg: .*900×900/)
    // Only the two that were under way at the cut may come again.
    assert.ok(arrived.length <= 10 && new Set(arrived).size === 8, arrived.join())

    const corrected = join(folderWith(world), '2.jpg')
    writeFileSync(corrected, files['covers/2.jpg'])
    arrived.length = 0
    await drop(page, corrected)
    assert.is(await page.innerText(qc('import-created')), '2')
    assert.equal([arrived, ok(await world.editor.get('/admin/founder-files')).total], [['covers/2.jpg'], 0])

    const loseAnswer = async (route) => {
      const { pathname, search } = new URL(route.request().url())
      ok(await world.editor.upload(pathname + search, csvOf(rows)))
      await route.abort()
    }
    await page.route('**/import?seen=*', loseAnswer, { times: 1 })
    await page.click(qc('import-confirm'))
    await page.waitForSelector(qc('import-retry'))
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await page.waitForSelector(qc('import-done'))
    const { items } = ok(await world.editor.get('/admin/founder-files'))
    assert.equal(
      items.map(({ langs }) => langs.fr.pdfVersion),
      [1, 1],
    )
    for (const { id } of items) ok(await world.editor.post(`/admin/founder-files/${id}/submit-for-review`))
  }))

test('a misspelt name is offered the dropped file that no cell names', () =>
  withBrowserWorld(async (world) => {
    const rows = [{ slug: 'seed', 'langs.ar.pdfUrl': 'seed-fundng-ar.pdf', 'langs.fr.pdfUrl': 'other.pdf' }]
    const page = await pageAs(world, world.editor, '/admin/import')
    await drop(page, folderWith(world, { 'guides.csv': csvOf(rows), 'seed-funding-ar.pdf': '' }))
    await page.waitForSelector(qc('import-refused'))
    assert.equal(await page.locator(qc('import-near-name')).allTextContents(), [
      'Did you mean “seed-funding-ar.pdf”?',
      '',
    ])
  }))

test.run()
