import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { sweepStorage } from '../../src/actions/uploads/clean-up.ts'
import { entriesInStore } from '../../src/cli/backup/ledger.ts'
import { diskStore } from '../../src/services/blobs/disk.ts'
import { writePage } from '../../src/services/blobs/ledger-pages.ts'
import { startAzurite } from '../support/azurite.js'
import { at } from '../support/bare-database.js'
import { move, withMove } from '../support/move.js'
import { using, withReleasedData } from '../support/released-data.js'
import { placesHolding } from '../support/search-data.js'
import { withWorld } from '../support/world.js'

const test = suite('the ledger of an older installation')

const leadOf = (db, email) =>
  db.selectFrom('DownloadLead').selectAll().where('LeadEmail', '=', email).executeTakeFirst()

/** A server on the first release's data. `change` is what that release did to it before the upgrade. */
function onReleasedData(change, env, work) {
  return withReleasedData(1, async (data) => {
    await using(data, ({ db }) => change(db))
    // These hold addresses, and are no part of the installation.
    const leftovers = ['record.json', ...(data.databaseUrl ? ['founder-files.sqlite'] : [])]
    for (const name of leftovers) rmSync(join(data.dataDir, name))
    const own = { DATA_DIR: data.dataDir, DATABASE_URL: data.databaseUrl ?? '', ...env }
    await withWorld({ env: own, hasStaff: false }, (world) => work({ ...world, dataDir: data.dataDir }))
  })
}

test('what the first release erased and withdrew reaches the ledger, and is applied to its older backup', async () => {
  const azurite = await startAzurite()
  const env = { AZURE_STORAGE_CONNECTION_STRING: azurite.connectionString }
  async function eraseAsReleased(db) {
    const [{ Id }, admin] = [
      await leadOf(db, 'reader-en@example.org'),
      await db.selectFrom('AdminUser').select('Id').executeTakeFirst(),
    ]
    await db.deleteFrom('DownloadLead').where('Id', '=', Id).execute()
    for (const leadIds of [[], [Id]]) {
      const Summary = JSON.stringify({ leadIds, mentions: 0, notices: 0 })
      const OccurredAt = '2099-01-01T00:00:00.000Z'
      await db
        .insertInto('FounderFileErasure')
        .values({ Command: 'erase-lead', ActorId: admin.Id, OccurredAt, Summary })
        .execute()
    }
  }
  try {
    await onReleasedData(eraseAsReleased, env, async ({ app, runJobs }) => {
      await runJobs()
      await sweepStorage(app)
      assert.equal((await entriesInStore(app.blobs)).map(({ kind }) => kind).sort(), [
        'erasure',
        'withdrawal',
      ])
    })
    const notYetWithdrawn = (db) => db.updateTable('DownloadLead').set({ WithdrawnAt: null }).execute()
    await onReleasedData(notYetWithdrawn, env, async (world) => {
      await world.runJobs()
      assert.ok((await leadOf(world.db, 'reader-fr@example.org')).WithdrawnAt)
      assert.equal(await placesHolding(world, 'reader-en@example.org'), [])
    })

    await withMove(azurite, async (installation) => {
      const { Id } = await installation.inSource((db) => leadOf(db, 'reader-ar@example.org'))
      await writePage(diskStore(installation.from), 1, [
        { id: 'later', kind: 'withdrawal', at, leadIds: [Id] },
      ])
      await move(installation)
      await withWorld({ env: installation.env, hasStaff: false }, async ({ db, runJobs }) => {
        await runJobs()
        assert.is((await leadOf(db, 'reader-ar@example.org')).WithdrawnAt, at, 'move takes the pages along')
      })
    })
  } finally {
    await azurite.stop()
  }
})

test.run()
