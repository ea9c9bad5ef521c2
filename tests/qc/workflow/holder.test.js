import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('A holder who can no longer review')

const waitingFor = async (client) => ok(await client.get('/admin')).waitingForReview.map((task) => task.id)
const account = ({ admin }) => `/admin/accounts/${admin.id}`

const losses = {
  demoted: ({ superAdmin, reviewer }) => superAdmin.post(`${account(reviewer)}/role`, { role: 'editor' }),
  deactivated: ({ superAdmin, reviewer }) => superAdmin.post(`${account(reviewer)}/deactivate`),
}

for (const [name, lose] of Object.entries(losses)) {
  test(`once ${name} they hold nothing, and every reviewer sees the file until one picks it up`, async (world) => {
    const { given, editor, otherReviewer, lead } = world
    const file = await given.fileUnderReview()
    assert.equal(await waitingFor(otherReviewer), [])
    ok(await lose(world))

    const { status, holderId } = await given.reloaded(file)
    assert.equal([status, holderId], ['under-review', null])
    assert.is(ok(await editor.get('/admin/founder-files')).items[0].holderId, null)
    assert.equal([await waitingFor(otherReviewer), await waitingFor(lead)], [[file.id], [file.id]])
    assert.match((await otherReviewer.page(file.url)).text, 'until another reviewer picks it up')

    assert.is(ok(await otherReviewer.post(`${file.url}/pickup`)).holderId, otherReviewer.admin.id)
    assert.equal([await waitingFor(otherReviewer), await waitingFor(lead)], [[file.id], []])
  })
}

test('once demoted they can neither edit nor withdraw the file', async (world) => {
  const file = await world.given.fileUnderReview()
  ok(await losses.demoted(world))
  for (const answer of [
    await world.reviewer.patch(file.url, { readingTimeMinutes: 5 }),
    await world.reviewer.post(`${file.url}/withdraw`),
  ]) {
    assert.equal([answer.status, answer.json.code], [409, 'FILE_LOCKED'])
    assert.is(answer.json.message, 'File is locked under review. A reviewer must pick it up first.')
  }
})

test.run()
