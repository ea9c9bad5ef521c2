import { randomUUID } from 'node:crypto'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { content, ok } from '../support/given.js'
import { startReceiver } from '../support/receiver.js'
import { withWorld } from '../support/world.js'
import { finalChecks, missingBlobs } from './checks.js'
import { newPromises } from './work.js'

async function copyRow(trx, table, [column, value], changes = {}) {
  const row = await trx.selectFrom(table).selectAll().where(column, '=', value).executeTakeFirstOrThrow()
  const { Id, Serial, ...columns } = row
  await trx
    .insertInto(table)
    .values({ ...columns, ...changes })
    .execute()
}

const set =
  (table, values) =>
  ({ trx }) =>
    trx.updateTable(table).set(values).execute()
const remove =
  (table) =>
  ({ trx }) =>
    trx.deleteFrom(table).execute()
const copy =
  (...how) =>
  ({ trx }) =>
    copyRow(trx, ...how)
const newId = () => ({ Id: randomUUID() })

/** Each way to spoil a sound run, under the words of the fault that it must give. */
const damage = {
  'The acknowledged file': ({ promises }) => promises.files.push(randomUUID()),
  'A file was made twice': set('FounderFileLang', { SeoTitle: 'Soak one' }),
  'The file numbers have a gap': async (run) => {
    // The search index refers to a file by its number.
    for (const table of ['FounderFileSearchWord', 'FounderFileSearchPdf']) await remove(table)(run)
    await set('FounderFile', { FileNumber: 2 })(run)
  },
  'An acknowledged change is lost': ({ promises }) =>
    promises.saves.push({ ...promises.saves[0], value: 'other' }),
  'A change was made twice': copy('FounderFileAuditLog', ['FieldKey', 'sponsorId']),
  'An acknowledged upload': ({ promises }) => promises.uploads.push({ hash: 'other' }),
  'An upload was stored twice': copy('FounderFileAsset', ['Slot', 'en'], {
    ...newId(),
    Version: 2,
    Path: 'founder-files/a/b.pdf',
  }),
  'which is missing': ({ trx }) =>
    trx
      .updateTable('FounderFileAsset')
      .set({ Path: 'founder-files/a/b.pdf' })
      .where('Slot', '=', 'en')
      .execute(),
  'The acknowledged lead': ({ promises }) => promises.leads.push('other@example.org'),
  'One form made two leads': copy('DownloadLead', ['LeadRole', 'founder'], {
    ...newId(),
    SubmissionId: randomUUID(),
  }),
  'got no email': ({ received }) => received.mails.pop(),
  'got two different emails': ({ received: { mails } }) => mails.push({ ...mails[0], messageId: 'other' }),
  'never reached the CRM': ({ received }) => received.handoffs.pop(),
  'was handed over under two ids': ({ received: { handoffs } }) =>
    handoffs.push({ ...handoffs[0], id: 'other' }),
  'A change has no event': remove('FounderFileEvent'),
  'was never stored': remove('FounderFileEvent'),
  'An event was stored twice': copy('FounderFileEvent', ['Type', 'founder-file.published']),
  'An event never arrived': ({ received }) => received.events.pop(),
  'An event came under two ids': ({ received: { events } }) => events.push({ ...events.at(-1), id: 'other' }),
  'An event came out of order': ({ received }) => received.events.reverse(),
  'A job is left failed': set('FounderFileJob', { Status: 'failed' }),
  'A job was queued twice': copy('FounderFileJob', ['Kind', 'lead-email'], newId()),
  'A billing row was made twice': copy('FounderFileBillingAdjustment', ['Kind', 'charge']),
  'A billing row is lost': remove('FounderFileBillingAdjustment'),
}

test('the soak’s checks pass a sound run, and each finds its own kind of damage', async () => {
  const [crm, listener] = await Promise.all([startReceiver(), startReceiver()])
  const env = {
    CRM_WEBHOOK_URL: crm.url,
    CRM_WEBHOOK_SECRET: crm.secret,
    EVENT_WEBHOOK_URL: listener.url,
    EVENT_WEBHOOK_SECRET: listener.secret,
  }
  await withWorld({ env }, async (world) => {
    const draft = await world.given.completeDraft(content)
    const { id: sponsorId } = await world.given.sponsor()
    const { revision } = ok(await world.editor.patch(draft.url, { sponsorId }))
    await world.given.lead(await world.given.approved(draft), { consentMarketing: true })
    await world.runJobs()

    async function faultsAfter(spoil) {
      const promises = {
        ...newPromises(),
        saves: [{ fileId: draft.id, revision, field: 'sponsorId', value: sponsorId }],
      }
      const mails = [{ recipient: 'founder@example.org', messageId: 'first' }]
      const received = { mails, handoffs: [...crm.accepted], events: [...listener.accepted] }
      const trx = await world.db.startTransaction().execute()
      try {
        await spoil({ trx, promises, received })
        const faults = []
        for (const check of [missingBlobs, ...finalChecks])
          faults.push(...(await check({ ...world.app, db: trx }, promises, received)))
        return faults.join('\n')
      } finally {
        await trx.rollback().execute()
      }
    }
    assert.is(await faultsAfter(() => {}), '')
    for (const [words, spoil] of Object.entries(damage)) assert.match(await faultsAfter(spoil), words)
  }).finally(() => Promise.all([crm.close(), listener.close()]))
})

test.run()
