import * as assert from 'uvu/assert'
import { askErasure } from '../../src/actions/leads/ask-erasure.ts'
import { leadsOfPerson } from '../../src/db/leads/people.ts'
import { day, hour } from '../../src/domain/time.ts'
import { ok, rejectComment, titled } from '../support/given.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('Dashboard')

async function listed(client, list) {
  return (await client.fragment('/admin'))
    .all(`[data-qc="${list}"] .row-link`)
    .map((link) => link.textContent)
}

test('a reviewer sees what waits and what they hold, longest wait first', async (world) => {
  await world.given.fileUnderReview(titled('Held by the reviewer'))
  await world.advance(hour)
  await world.given.submittedFile(titled('Waiting for anyone'))
  await world.advance(2 * hour)
  assert.equal(await listed(world.reviewer, 'waitingForReview'), [
    'Held by the reviewer',
    'Waiting for anyone',
  ])
  assert.equal(await listed(world.otherReviewer, 'waitingForReview'), ['Waiting for anyone'])
  assert.match((await world.reviewer.fragment('/admin')).qc('waitingForReview').textContent, '3 hours ago')
  assert.not((await world.editor.fragment('/admin')).qc('waitingForReview'))
})

test('a submitter sees what others sent back, until it is submitted again', async ({
  given,
  editor,
  otherEditor,
}) => {
  const rejected = await given.rejectedFile(titled('Rejected by a reviewer'))
  ok(
    await otherEditor.patch((await given.submittedFile(titled('Edited by a colleague'))).url, {
      isGated: false,
    }),
  )
  ok(await editor.post(`${(await given.submittedFile(titled('Withdrawn by myself'))).url}/withdraw`))
  assert.equal(await listed(editor, 'sentBack'), ['Rejected by a reviewer', 'Edited by a colleague'])
  assert.match((await editor.fragment('/admin')).qc('sentBack').textContent, rejectComment)
  assert.equal(await listed(otherEditor, 'sentBack'), [])

  ok(await editor.post(`${rejected.url}/submit-for-review`))
  assert.equal(await listed(editor, 'sentBack'), ['Edited by a colleague'])
})

test('a file that was live is listed until it is live again', async ({ given, editor }) => {
  const file = await given.publishedFile()
  await given.archivedFile()
  ok(await editor.patch(file.url, titled('Offline for an edit')))
  assert.equal(await listed(editor, 'offline'), ['Offline for an edit'])
  await given.approved(file)
  assert.equal(await listed(editor, 'offline'), [])
})

test('contracts are listed from 30 days before their end', async ({ given, editor }) => {
  for (const [name, contractEnd] of [
    ['Ended', '2026-03-09'],
    ['Today', '2026-03-10'],
    ['Day 30', '2026-04-09'],
    ['Day 31', '2026-04-10'],
  ]) {
    await given.sponsor({ name, contractEnd })
  }
  await given.draft()
  assert.equal(await listed(editor, 'endingContracts'), ['Today', 'Day 30'])
})

test('it counts leads, failed deliveries and broken links, with no more queries for more rows', async (world) => {
  await world.lead.get('/admin')
  const queries = await world.countQueries(() => world.lead.page('/admin'))
  const file = await world.given.publishedFile()
  await world.given.submittedFile()
  await world.given.lead(file)
  await world.given.lead(file)
  await world.db
    .updateTable('FounderFileJob')
    .set({ Status: 'failed' })
    .where('Kind', '=', 'lead-email')
    .execute()

  const page = await world.lead.page('/admin')
  const counts = ['published-count', 'lead-count', 'failed-delivery-count', 'broken-link-count'].map(
    (hook) => page.qc(hook).textContent,
  )
  assert.equal(counts, ['1', '2', '2', '0'])
  assert.is(ok(await world.lead.get('/admin')).brokenLinkCount, 0)
  assert.is(await world.countQueries(() => world.lead.page('/admin')), queries)
})

test('everyone is warned of a disk that is nearly full', async ({ app, editor }) => {
  app.disk = async () => ({ freeBytes: 6e9, sizeBytes: 5e10 })
  assert.not((await editor.page('/admin')).qc('low-disk'))
  app.disk = async () => ({ freeBytes: 12e8, sizeBytes: 5e10 })
  assert.match((await editor.page('/admin')).qc('low-disk').textContent, 'Only 1.2 GB of 50 GB is free')
  assert.is(ok(await editor.get('/admin')).lowDisk.freeBytes, 12e8)
})

test('Super Admins are told what the controller lacks, until it is set', async ({ superAdmin, lead }) => {
  const warning = async (client) => (await client.page('/admin')).qc('controller-missing')
  assert.is((await warning(superAdmin)).querySelector('a').getAttribute('href'), '/admin/site')
  assert.not(await warning(lead))
  ok(
    await superAdmin.patch('/admin/site', {
      organisation: 'Example Ventures',
      postalAddress: '1 Example Street',
    }),
  )
  assert.match((await warning(superAdmin)).textContent, 'Still blank: Privacy contact email.')
  ok(await superAdmin.patch('/admin/site', { privacyEmail: 'privacy@example.com' }))
  assert.not(await warning(superAdmin))
})

test('Super Admins see the open requests for erasure, and the next deadline', async (world) => {
  const requests = async (client) => (await client.page('/admin')).qc('erasure-requests')
  const file = await world.given.publishedFile()
  assert.not(await requests(world.superAdmin))
  for (const email of ['first@example.org', 'second@example.org']) {
    await world.given.lead(file, { email })
    await askErasure(world.app, (await leadsOfPerson(world.db, email))[0])
    await world.advance(day)
  }
  const open = await requests(world.superAdmin)
  assert.match(open.textContent, /2 open requests for erasure\s*The next deadline is 10 April 2026/)
  assert.is(open.querySelector('a').getAttribute('href'), '/admin/leads')
  assert.not(await requests(world.lead))
  assert.equal(ok(await world.lead.get('/admin')).erasureDeadlines, [])

  await world.advance(30 * day)
  assert.match((await requests(world.superAdmin)).textContent, 'The deadline of 10 April 2026 has passed')
})

test.run()
