import fc from 'fast-check'
import * as assert from 'uvu/assert'
import { findFile } from '../../../src/db/files/load-file.ts'
import { toFields } from '../../../src/domain/files/fields.ts'
import { blankFile } from '../../../src/domain/files/new-file.ts'
import { hour } from '../../../src/domain/time.ts'
import { acknowledged, ok, rejectComment } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Random work on one file')

const action = (name) => ({
  name,
  [fc.toStringMethod]: () => name,
  send: (client, file) =>
    client.post(`${file.url}/${name}`, { ...acknowledged, comment: rejectComment, revision: file.revision }),
})
const edit = (name, change) => ({
  name,
  [fc.toStringMethod]: () => name,
  send: (client, file, n) => client.patch(file.url, { ...change(file, n), revision: file.revision }),
})
const forward = ['submit-for-review', 'pickup', 'approve'].map(action)
const others = [
  ...['reject', 'withdraw', 'revise', 'archive', 'restore'].map(action),
  edit('title', (_, n) => ({ langs: { en: { title: `The title of step ${n}` } } })),
  edit('reorder', (file) => ({ learningPoints: file.learningPoints.toReversed() })),
  edit('replace point', (file, n) => ({
    learningPoints: [
      ...file.learningPoints.slice(1),
      { en: `The point of step ${n}`, ar: 'نقطة جديدة للتعلم', fr: 'Un nouveau point' },
    ],
  })),
  edit('category', (_, n) => ({ category: n % 2 ? 'growth' : 'legal' })),
  edit('whole file', (file) => ({ ...file, status: 'published', isGated: !file.isGated })),
]
const step = fc.record({
  command: fc.oneof(
    { arbitrary: fc.constantFrom(...forward), weight: 3 },
    { arbitrary: fc.constantFrom(...others), weight: 1 },
  ),
  person: fc.constantFrom('editor', 'reviewer', 'lead', 'superAdmin'),
  isStale: fc.nat(4).map((n) => n === 0),
})

const filled = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null))

async function assertLogReplays(db, id) {
  const file = await findFile(db, id)
  const rows = await db
    .selectFrom('FounderFileAuditLog')
    .selectAll()
    .where('FounderFileId', '=', id)
    .orderBy('Id')
    .execute()
  const state = toFields(blankFile({ ...file, slug: `file-${file.fileNumber}` }, '', ''))
  for (const row of rows) {
    const key = row.FieldKey ?? 'status'
    assert.is(state[key] ?? null, row.FromValue, `${key} before audit row ${row.Id}`)
    state[key] = row.ToValue
  }
  assert.equal(filled(state), filled({ ...toFields(file), status: file.status }))
}

const contentOf = ({ langs, learningPoints, category, isGated }) => ({
  langs,
  learningPoints,
  category,
  isGated,
})

test('only Approve publishes, PublishedAt is set once, the site shows what was approved, and the log replays', async (world) => {
  let approvals = 0
  const property = fc.asyncProperty(fc.array(step, { minLength: 50, maxLength: 60 }), async (steps) => {
    let file = await world.given.completeDraft()
    let [older, approved, firstPublished] = [file, null, null]
    for (const [n, { command, person, isStale }] of steps.entries()) {
      await world.advance(hour)
      const answer = await command.send(world[person], isStale ? older : file, n)
      assert.ok(answer.status < 500, answer.text)
      const next = await world.given.reloaded(file)
      if (answer.status !== 200) assert.equal(next, file)
      if (next.status === 'published' && file.status !== 'published') {
        assert.equal([command.name, file.status], ['approve', 'under-review'])
        approved = contentOf(file)
        firstPublished ??= world.app.clock.now()
        approvals++
      }
      assert.is(next.publishedAt, firstPublished)

      const page = await world.visitor.page(next.publicUrl)
      assert.is(page.status === 200, next.status === 'published')
      if (page.status === 200) {
        assert.equal(contentOf(next), approved)
        for (const text of [approved.langs.en.title, ...approved.learningPoints.map(({ en }) => en)])
          assert.match(page.text, text)
      }
      if (next.revision !== file.revision) older = file
      file = next
    }
    await assertLogReplays(world.db, ok(await world.editor.get(file.url)).id)
  })
  await fc.assert(property, { seed: 20260310, numRuns: 8, endOnFailure: true, includeErrorInReport: true })
  assert.ok(approvals >= 5, `Only ${approvals} approvals were reached.`)
})

test.run()
