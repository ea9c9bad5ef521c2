import { randomUUID } from 'node:crypto'
import * as assert from 'uvu/assert'
import { day, plus } from '../../../src/domain/time.ts'
import { acknowledged, ok } from '../../support/given.js'
import { add, rows } from '../../support/outbox.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Many deliveries at once')
const [retry, giveUp] = ['/admin/deliveries/retry', '/admin/deliveries/give-up']
const jobs = (count, fields) =>
  Array(count).fill({ kind: 'crm-handoff', payload: {}, lane: 'crm', ...fields })
const failAll = ({ db }) =>
  db.updateTable('FounderFileJob').set({ Status: 'failed', Attempts: 1 }).where('Lane', '=', 'crm').execute()
const audited = ({ db }) =>
  db.selectFrom('FounderFileAuditLog').selectAll().where('EventType', '=', 'delivery-given-up').execute()
const sentBy = (form) =>
  [...form.querySelectorAll('input[type="hidden"]')].map(({ name, value }) => [name, value])

test('by ids or by file, each is audited, and the file can then be archived', async (world) => {
  const { given, lead, editor, reviewer } = world
  const file = await given.publishedFile()
  await world.runJobs()
  for (const name of ['a', 'b', 'c']) await given.lead(file, { email: `${name}@example.org` })
  await add(world, ...jobs(1))
  const [first, second] = ok(await lead.get('/admin/deliveries?kind=lead-email')).items
  const reason = 'No mailbox for a@example.org'
  assert.is((await reviewer.post(giveUp, { reason, fileId: file.id })).status, 403)
  for (const [body, errors] of [
    [{ reason }, ['ids:REQUIRED']],
    [{ reason, ids: [], fileId: file.id }, ['ids:REQUIRED']],
    [{ reason, fileId: '' }, ['ids:REQUIRED']],
    [{ reason, ids: ['x'] }, ['ids:WRONG_TYPE']],
    [{ reason, all: true, file: 'x' }, ['file:WRONG_TYPE']],
    [{ reason, all: true, kind: 'x' }, ['kind:UNKNOWN_VALUE']],
    [{ fileId: file.id }, ['reason:REQUIRED']],
  ])
    assert.equal((await lead.post(giveUp, body)).errors, errors)

  await world.db
    .updateTable('FounderFileJob')
    .set({ Status: 'running' })
    .where('Id', '=', second.id)
    .execute()
  const ids = [first.id, first.id.toUpperCase(), second.id, randomUUID()]
  assert.equal(ok(await lead.post(giveUp, { reason, ids })), { count: 1 })
  await world.db
    .updateTable('FounderFileJob')
    .set({ Status: 'waiting' })
    .where('Id', '=', second.id)
    .execute()
  assert.is((await editor.post(`${file.url}/archive`, acknowledged)).json.code, 'PENDING_DELIVERIES')
  assert.equal(ok(await lead.post(giveUp, { reason, fileId: file.id })), { count: 2 })
  assert.equal(ok(await lead.post(giveUp, { reason, fileId: file.id })), { count: 0 })
  assert.is(ok(await lead.get('/admin/deliveries')).total, 1)
  ok(await editor.post(`${file.url}/archive`, acknowledged))
  const audit = await audited(world)
  assert.equal(
    audit.map((row) => [row.ActorId, row.Field, row.Reason]),
    Array(3).fill([lead.admin.id, 'lead-email', 'No mailbox for …@…']),
  )
  assert.is(new Set(audit.map((row) => row.ToValue)).size, 3)
})

test('more than one statement can name are retried and given up, and what is planned stays so', async (world) => {
  const { id: fileId } = await world.given.draft()
  await add(world, ...jobs(2200, { fileId }))
  await failAll(world)
  const dueAt = plus(startOfTests, day)
  await add(world, ...jobs(1, { kind: 'sponsor-handoff', lane: 'digest', dueAt }))
  assert.equal(ok(await world.lead.post(retry, { all: true })), { count: 2200 })
  assert.is(ok(await world.lead.get('/admin/deliveries?status=failed')).total, 0)
  assert.equal(ok(await world.lead.post(giveUp, { reason: 'Old', all: true, kind: 'crm-handoff' })), {
    count: 2200,
  })
  assert.is((await audited(world)).length, 2200)
  assert.equal(
    ok(await world.lead.get('/admin/deliveries')).items.map((each) => each.dueAt),
    [dueAt],
  )
  assert.ok((await world.lead.page('/admin/deliveries')).find('[data-state="planned"]'))
})

test('plain forms do it all, and touch nothing that came after the question', async (world) => {
  const { lead } = world
  await add(world, ...jobs(5), ...jobs(1, { kind: 'lead-notice' }))
  await failAll(world)
  const list = await lead.page('/admin/deliveries?status=failed&kind=crm-handoff')
  const form = list.find('#chosen')
  const ticks = list
    .all('input[form="chosen"]')
    .slice(0, 2)
    .map(({ name, value }) => [name, value])
  const follow = async (answer) => (await lead.page((await answer).location)).qc('toast').textContent
  const send = (target, more) =>
    lead.request('POST', target.getAttribute('action'), { as: 'page', form: [...sentBy(target), ...more] })
  assert.match(await follow(send(form, [])), 'No delivery is selected')
  assert.match(await follow(send(form, ticks)), 'sent again: 2')

  const ask = (more) => lead.page(`${giveUp}?${new URLSearchParams([...sentBy(form), ...more])}`)
  assert.match(await follow(ask([])), 'No delivery is selected')
  const question = await ask([['all', 'true']])
  assert.is(question.find('h1').textContent, 'Give up 3 deliveries?')
  await add(world, ...jobs(1))
  await world.db
    .updateTable('FounderFileJob')
    .set({ Status: 'failed' })
    .where('Id', '=', (await rows(world)).at(-1).Id)
    .execute()
  const again = await send(question.find('main form'), [['reason', ' ']])
  assert.is(again.status, 422)
  assert.match(await follow(send(again.find('main form'), [['reason', 'Old']])), 'Given up: 3')
  assert.equal(
    (await rows(world)).map((row) => row.Status),
    ['waiting', 'waiting', 'given-up', 'given-up', 'given-up', 'failed', 'failed'],
  )
})

test.run()
