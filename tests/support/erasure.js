import { findLead } from '../../src/db/leads/leads.ts'
import { insertInBulk } from '../../src/db/query/insert-in-bulk.ts'
import { transact } from '../../src/db/transact.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { runCommand } from './program.js'

export function asSuperAdmin(world, ...args) {
  return runCommand([...args, '--as', world.superAdmin.admin.email], world.env)
}

export async function erasureRecords(world) {
  const rows = await world.db.selectFrom('FounderFileErasure').selectAll().orderBy('Id').execute()
  return rows.map((row) => ({ command: row.Command, actorId: row.ActorId, ...JSON.parse(row.Summary) }))
}

/** A download with both consents, as the stored lead. */
export async function consentingLead(world, file, email) {
  await world.given.lead(file, { email, consentMarketing: true, consentPartners: true })
  const newest = world.db.selectFrom('DownloadLead').select('Id').orderBy('Serial', 'desc').limit(1)
  return findLead(world.db, (await newest.executeTakeFirst()).Id)
}

/** By table, the column that the database numbers itself. */
const restoredTables = {
  DownloadLead: 'Serial',
  FounderFileJob: 'Serial',
  FounderFileAuditLog: 'Id',
  FounderFileErasure: 'Id',
  FounderFileLeadTotal: null,
  FounderFileLeadDay: null,
  FounderFileLeadCounts: null,
  FounderFileLedger: null,
}

/** Gives a function that puts the rows about leads back as they are now, as a DBA would under the running server. */
export async function restorePoint({ db }) {
  const saved = []
  for (const [table, numbered] of Object.entries(restoredTables)) {
    const all = db.selectFrom(table).selectAll()
    const rows = await (numbered ? all.orderBy(numbered) : all).execute()
    saved.push([table, rows.map(({ [numbered]: _number, ...row }) => row)])
  }
  return () =>
    transact(db, async (trx) => {
      for (const [table, rows] of saved) {
        await trx.deleteFrom(table).execute()
        await insertInBulk(trx, table, rows)
      }
    })
}

/** Records each call to storage about the ledger. Set `fault` to fail it or hold it. */
export function watchLedger({ blobs }) {
  const watch = { calls: [], fault: null }
  for (const name of ['create', 'exists', 'read', 'list']) {
    const real = blobs[name]
    blobs[name] = (path, ...rest) => {
      if (!path.startsWith('ledger/')) return real(path, ...rest)
      watch.calls.push(name)
      return watch.fault && name !== 'list'
        ? watch.fault(() => real(path, ...rest), name)
        : real(path, ...rest)
    }
  }
  return watch
}

export const outage = () => Promise.reject(new Unavailable('Storage is down.'))
