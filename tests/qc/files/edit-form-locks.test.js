import * as assert from 'uvu/assert'
import { textOf } from '../../support/editor-form.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Locked inputs of the edit form')

const files = ['coverImageUrl', 'langs.en.pdfUrl', 'langs.ar.pdfUrl', 'langs.fr.pdfUrl']
const lockedIn = {
  draft: [],
  'ready-for-review': ['slug', 'category', ...files],
  'under-review': ['slug', 'category', ...files],
  published: ['slug', 'category', ...files],
  'needs-updates': ['slug'],
}

for (const [status, locked] of Object.entries(lockedIn)) {
  test(`in ${status}, exactly the locked inputs are disabled, each with a lock and its reason`, async (world) => {
    const page = await world.lead.fragment((await world.given.fileIn(status)).url)
    const locks = page.all('[data-qc^="lock-"]')
    assert.equal(
      locks.map((lock) => lock.dataset.qc.slice(5)),
      locked,
    )
    assert.equal(
      page.all('#editor-form [disabled]').map((input) => input.id),
      locked.map((name) => `field-${name.replaceAll('.', '-')}`),
    )
    for (const lock of locks) assert.ok(lock.querySelector('svg') && /locked/.test(textOf(lock)))
  })
}

for (const [status, reason] of [
  ['under-review', /File is locked under review/],
  ['archived', /archived/],
]) {
  test(`an editor can change nothing in ${status}, and is told why`, async ({ editor, given }) => {
    const page = await editor.fragment((await given.fileIn(status)).url)
    assert.equal(page.all('#editor-form :is(input, textarea, select):not([type="hidden"], [disabled])'), [])
    assert.match(textOf(page.qc('lock-langs.en.title')), reason)
    assert.ok(page.qc('save').disabled)
  })
}

test.run()
