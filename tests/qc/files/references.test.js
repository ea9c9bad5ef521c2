import * as assert from 'uvu/assert'
import { violatedConstraint } from '../../../src/db/errors.ts'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('what files refer to')

test('a deactivated account keeps resolving as a file’s author', async ({ given, editor, superAdmin }) => {
  const file = await given.draft()
  ok(await editor.patch(file.url, { readingTimeMinutes: 9 }))
  ok(await superAdmin.post(`/admin/accounts/${editor.admin.id}/deactivate`))

  const { createdBy, lastUpdatedBy } = ok(await superAdmin.get(file.url))
  assert.equal([createdBy, lastUpdatedBy], [editor.admin.id, editor.admin.id])
  assert.is(ok(await superAdmin.get(`${file.url}/history`)).items[0].actorName, editor.admin.name)
})

test('deleting a category or topic in use is refused, naming the files, archived ones too', async ({
  given,
  lead,
}) => {
  await given.archivedFile()
  await given.draft({
    category: 'funding',
    topics: ['early-stage'],
    langs: { en: { title: 'A second guide' } },
  })

  for (const path of ['/admin/categories/funding', '/admin/topics/early-stage']) {
    const answer = await lead.request('DELETE', path)
    assert.equal([answer.status, answer.json.code], [422, 'IN_USE'])
    assert.match(answer.json.message, 'File #01 “Raising your first round” and File #02 “A second guide”')
    assert.match((await lead.submit(`${path}/delete`)).qc('error-summary').textContent, 'A second guide')
  }
})

test('the database itself refuses to delete a category that owns files', async ({ given, db }) => {
  await given.draft({ category: 'funding' })
  const error = await db
    .deleteFrom('Category')
    .where('Slug', '=', 'funding')
    .execute()
    .catch((failure) => failure)
  assert.is(violatedConstraint(error)?.kind, 'foreign-key')
})

test.run()
