import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Turning downloads off')

for (const [now, code] of [
  ['2027-01-01T00:00:00Z', 'SPONSOR_CONTRACT_EXPIRED'],
  ['2025-12-31T00:00:00Z', 'SPONSOR_CONTRACT_NOT_STARTED'],
]) {
  test(`it works while any other save fails with ${code}`, async ({ given, editor, setClock }) => {
    const file = await given.publishedFile({ sponsorId: (await given.sponsor()).id })
    await setClock(now)
    assert.is((await editor.patch(file.url, { isDownloadable: false, isGated: false })).json.code, code)

    const saved = ok(await editor.patch(file.url, { ...file, isDownloadable: false }))
    assert.equal([saved.isDownloadable, saved.sponsorId], [false, file.sponsorId])
    assert.is((await editor.patch(file.url, { isDownloadable: true })).json.code, code)
  })
}

test.run()
