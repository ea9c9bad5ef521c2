import sharp from 'sharp'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { createClient } from '../support/client.js'
import { fixtureBytes, fixtures, ok } from '../support/given.js'
import { install, signIn } from '../support/installation.js'
import { startProgram } from '../support/program.js'

const test = suite('The built program')

test('it does the main job, and draws a page of the PDF', async () => {
  const { env, remove } = await install({ TEST_MODE: '1' }, ['--files', '1', '--leads', '0'])
  const server = await startProgram(env)
  try {
    const [admin, visitor] = [await signIn(server.url), createClient(server.url)]
    const given = fixtures({ editor: admin, reviewer: admin, visitor })
    const file = await given.publishedFile({ previewPages: 1 })
    const { downloadUrl } = await given.lead(file, { lang: 'ar' })
    assert.ok((await visitor.get(downloadUrl)).bytes.equals((await fixtureBytes()).ar))
    assert.is(ok(await admin.get(`${file.url}/leads`)).total, 1)

    ok(await visitor.post('/test/jobs/run'))
    assert.ok(ok(await visitor.get('/test/mail')).items.some(({ to }) => to === 'founder@example.org'))
    const page = await visitor.page(file.publicUrl)
    assert.is((await visitor.get(page.find('link[rel="stylesheet"]').getAttribute('href'))).status, 200)
    const picture = await visitor.get(page.qc('look-inside').querySelector('img').getAttribute('src'))
    const [{ min, max }] = (await sharp(picture.bytes).stats()).channels
    assert.ok(min < 128 && max > 240, 'The page is white, with dark text on it.')
  } finally {
    await server.stop()
    remove()
  }
})

test.run()
