import * as assert from 'uvu/assert'
import { lockFile } from '../../src/db/files/load-file.ts'
import { shareFile } from '../../src/db/leads/file-lock.ts'
import { transact } from '../../src/db/transact.ts'
import { acknowledged, ok } from '../support/given.js'
import { gateOf, validForm } from '../support/pipeline.js'
import { race, raceSuite, rounds } from './two-servers.js'

const test = raceSuite('two servers: leads')

/** Posts leads from several visitors until the file stops taking them, and answers how many it took. */
async function crowd(servers, file, onLead) {
  let [sent, taken] = [0, 0]
  const visit = async ({ visitor }) => {
    while (sent < 200) {
      const email = `${file.fileNumber}-${sent++}@example.org`
      const { status } = await visitor.post(gateOf(file), { ...validForm, email })
      if (status !== 201) return assert.is(status, 410)
      onLead(++taken)
    }
    assert.unreachable('The leads kept the change out.')
  }
  await Promise.all([...servers, ...servers, ...servers].map(visit))
  return taken
}

test('a sponsor change gets through a crowd, and every lead names the sponsor of its revision', async (here, there) => {
  const [first, second] = [await here.given.sponsor(), await here.given.sponsor()]
  const file = await here.given.publishedFile({ sponsorId: first.id })
  const leads = here.db.selectFrom('DownloadLead').select('SponsorId').where('FounderFileId', '=', file.id)
  let atChange
  const taken = await crowd([here, there], file, (count) => {
    if (count === 12)
      atChange = here.editor.patch(file.url, { sponsorId: second.id }).then(() => leads.execute())
  })
  assert.equal(await atChange, Array(taken).fill({ SponsorId: first.id }))
  assert.is(ok(await here.editor.get(`/admin/insights?file=${file.id}`)).totals.count, taken)
})

test('a lead that waited for an archive is refused', async (here, there) => {
  for (const round of rounds) {
    const file = await here.given.publishedFile()
    const post = (n) => there.visitor.post(gateOf(file), { ...validForm, email: `${n}@example.org` })
    const [archive, leads] = await race(
      round,
      () => here.editor.post(`${file.url}/archive`, acknowledged),
      () => Promise.all([1, 2, 3].map(post)),
    )
    assert.equal(
      [archive, ...leads].map(({ status }) => status),
      archive.status === 200 ? [200, 410, 410, 410] : [409, 201, 201, 201],
    )
  }
})

// SQLite runs one transaction at a time.
if (process.env.TEST_DATABASE_URL)
  test('a lead under way lets other leads in, and keeps a change waiting', async (here, there) => {
    const file = await here.given.publishedFile()
    const order = []
    let change
    await transact(here.db, async (trx) => {
      await shareFile(trx, file.id, '')
      ok(await there.visitor.post(gateOf(file), validForm))
      change = transact(here.db, (other) => lockFile(other, file.id)).then(() => order.push('change'))
      // A change that did not wait would be done long before all these.
      for (let trips = 0; trips < 100; trips++)
        await trx.selectFrom('FounderFileCounter').selectAll().execute()
      order.push('lead')
    })
    await change
    assert.equal(order, ['lead', 'change'])
  })

test.run()
