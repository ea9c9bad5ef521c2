// Each check gives the faults that it finds, in words.
import { createHash } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import { findFile } from '../../src/db/files/load-file.ts'
import { toFields } from '../../src/domain/files/fields.ts'

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
const all = (db, table) => db.selectFrom(table).selectAll().orderBy('Id').execute()
const keyOf = (...parts) => parts.join(' ')

/** The sample files come with a history, but with no events or billing rows for it. */
async function auditSince(db, { lastSampleRow }) {
  return (await all(db, 'FounderFileAuditLog')).filter((row) => row.Id > lastSampleRow)
}

/** The keys that occur more than once. */
function repeated(keys) {
  const seen = new Set()
  return [...new Set(keys.filter((key) => seen.has(key) || !seen.add(key)))]
}

/** The things that came under more than one id. Under one id, a receiver can drop the repeat. */
function underSeveralIds(messages, thingOf, idOf) {
  return repeated([...new Map(messages.map((message) => [idOf(message), thingOf(message)])).values()])
}

export async function missingBlobs({ db, blobs }) {
  const kept = db.selectFrom('FounderFileAsset').select(['Id', 'Path']).where('PurgedAt', 'is', null)
  const faults = []
  for (const { Id, Path } of await kept.execute()) {
    if (await blobs.exists(Path)) continue
    // A process that is still alive may have moved it since the row was read.
    const row = await kept.where('Id', '=', Id).executeTakeFirst()
    if (row?.Path === Path) faults.push(`A row points to ${Path}, which is missing.`)
  }
  return faults
}

async function checkUploads({ db, blobs }, promises) {
  const assets = await all(db, 'FounderFileAsset')
  const stored = assets.map((asset) => keyOf(asset.FounderFileId, asset.Slot, asset.Sha256))
  const hashes = new Set(assets.map((asset) => keyOf(asset.FounderFileId, asset.Sha256)))
  const faults = [
    ...promises.uploads
      .filter(({ fileId, hash }) => !hashes.has(keyOf(fileId, hash)))
      .map(({ fileId, slot }) => `An acknowledged upload to ${slot} of ${fileId} is lost.`),
    ...repeated(stored).map((key) => `An upload was stored twice: ${key}`),
  ]
  for (const asset of assets.filter(({ PurgedAt }) => !PurgedAt)) {
    const stream = await blobs.read(asset.Path)
    if (!stream || sha256(await buffer(stream)) !== asset.Sha256)
      faults.push(`${asset.Path} has the wrong bytes.`)
  }
  return faults
}

async function checkFiles({ db }, promises) {
  const files = await all(db, 'FounderFile')
  const ids = new Set(files.map((file) => file.Id))
  const editions = await db
    .selectFrom('FounderFileLang')
    .select('SeoTitle')
    .where('SeoTitle', 'like', 'Soak %')
    .execute()
  const hasGap = files.some((file) => file.FileNumber > files.length)
  return [
    ...promises.files.filter((id) => !ids.has(id)).map((id) => `The acknowledged file ${id} is lost.`),
    ...repeated(editions.map((row) => row.SeoTitle)).map((title) => `A file was made twice: ${title}`),
    ...(hasGap ? ['The file numbers have a gap.'] : []),
  ]
}

async function checkChanges({ db }, promises) {
  const audit = await all(db, 'FounderFileAuditLog')
  const logged = new Set(audit.map((row) => keyOf(row.FounderFileId, row.Revision, row.Field, row.ToValue)))
  const faults = promises.saves
    .filter((save) => !logged.has(keyOf(save.fileId, save.revision, save.field, save.value)))
    .map((save) => `An acknowledged change is lost: ${JSON.stringify(save)}`)

  const rowsOf = new Map(promises.saves.map((save) => [save.fileId, []]))
  for (const row of audit) rowsOf.get(row.FounderFileId)?.push(row)
  for (const [id, rows] of rowsOf) {
    const file = await findFile(db, id)
    const state = { ...toFields(file), status: file.status }
    const values = new Map()
    for (const row of rows) {
      const key = row.FieldKey ?? 'status'
      if (values.get(key) === row.ToValue)
        faults.push(`A change was made twice: ${key} of ${id}, row ${row.Id}`)
      values.set(key, row.ToValue)
    }
    if (new Set(rows.map((row) => row.Revision)).size !== file.revision)
      faults.push(`A revision of ${id} has no audit row.`)
    for (const [key, value] of values)
      if ((state[key] ?? null) !== value) faults.push(`${key} of ${id} is not what its log says.`)
  }
  return faults
}

async function checkLeads({ db }, promises, { mails, handoffs }) {
  const leads = await all(db, 'DownloadLead')
  const stored = new Set(leads.map((lead) => lead.LeadEmail))
  const leadMails = mails.filter((mail) => stored.has(mail.recipient))
  const mailed = new Set(leadMails.map((mail) => mail.recipient))
  const handedOver = new Set(handoffs.map(({ data }) => data.email))
  return [
    ...promises.leads
      .filter((email) => !stored.has(email))
      .map((email) => `The acknowledged lead ${email} is lost.`),
    ...repeated(leads.map((lead) => lead.LeadEmail)).map((email) => `One form made two leads: ${email}`),
    ...leads
      .filter((lead) => !lead.DeliveredAt || !mailed.has(lead.LeadEmail))
      .map((lead) => `Lead ${lead.Id} got no email.`),
    ...leads
      .filter((lead) => !handedOver.has(lead.LeadEmail))
      .map((lead) => `Lead ${lead.Id} never reached the CRM.`),
    ...underSeveralIds(
      leadMails,
      (mail) => mail.recipient,
      (mail) => mail.messageId,
    ).map((email) => `${email} got two different emails.`),
    ...underSeveralIds(
      handoffs,
      ({ data }) => data.email,
      ({ id }) => id,
    ).map((email) => `${email} was handed over under two ids.`),
  ]
}

/** The event that each of these audit rows must have. */
function eventOf({ Action, FieldKey }) {
  if (FieldKey === 'sponsorId') return 'founder-file.sponsor-changed'
  const name = {
    'submit-for-review': 'submitted-for-review',
    approve: 'published',
    archive: 'archived',
    restore: 'restored',
    revise: 'revised',
  }[Action]
  return name && `founder-file.${name}`
}

async function checkEvents({ db }, promises, { events: received }) {
  const nameOf = ({ type, data }) => keyOf(type, data.fileId, data.revision)
  const stored = (await all(db, 'FounderFileEvent')).map((row) =>
    nameOf({ type: row.Type, data: JSON.parse(row.Data) }),
  )
  const placeOf = new Map(stored.map((name, place) => [name, place]))
  const arrived = new Set(received.map(nameOf))
  const owed = (await auditSince(db, promises))
    .filter(eventOf)
    .map((row) => keyOf(eventOf(row), row.FounderFileId, row.Revision))
  const faults = [
    ...owed.filter((name) => !placeOf.has(name)).map((name) => `A change has no event: ${name}`),
    ...repeated(stored).map((name) => `An event was stored twice: ${name}`),
    ...stored.filter((name) => !arrived.has(name)).map((name) => `An event never arrived: ${name}`),
    ...underSeveralIds(received, nameOf, ({ id }) => id).map(
      (name) => `An event came under two ids: ${name}`,
    ),
  ]
  const newest = new Map()
  for (const event of received) {
    const place = placeOf.get(nameOf(event))
    if (place === undefined) faults.push(`An event arrived that was never stored: ${nameOf(event)}`)
    else if (place < newest.get(event.data.fileId))
      faults.push(`An event came out of order: ${nameOf(event)}`)
    else newest.set(event.data.fileId, place)
  }
  return faults
}

export async function unfinishedJobs({ db }) {
  const jobs = await db
    .selectFrom('FounderFileJob')
    .selectAll()
    .where('Status', 'in', ['waiting', 'running', 'failed'])
    .execute()
  return jobs.map((job) => `A job is left ${job.Status}: ${job.Kind} ${job.Payload} ${job.LastError ?? ''}`)
}

async function repeatedJobs({ db }) {
  const kinds = ['lead-email', 'crm-handoff', 'event-webhook', 'editorial-email']
  const jobs = await db
    .selectFrom('FounderFileJob')
    .select(['Kind', 'Payload'])
    .where('Kind', 'in', kinds)
    .execute()
  return repeated(jobs.map((job) => keyOf(job.Kind, job.Payload))).map(
    (key) => `A job was queued twice: ${key}`,
  )
}

/** Each change of sponsor gives one credit to the old sponsor and one charge to the new one. */
async function checkBilling({ db }, promises) {
  const excess = new Map()
  const count = (by, ...parts) => excess.set(keyOf(...parts), (excess.get(keyOf(...parts)) ?? 0) + by)
  for (const row of await all(db, 'FounderFileBillingAdjustment'))
    count(1, row.Kind, row.FounderFileId, row.SponsorId)
  for (const row of (await auditSince(db, promises)).filter(({ FieldKey }) => FieldKey === 'sponsorId')) {
    if (row.FromValue) count(-1, 'credit', row.FounderFileId, row.FromValue)
    if (row.ToValue) count(-1, 'charge', row.FounderFileId, row.ToValue)
  }
  return [...excess]
    .filter(([, rows]) => rows !== 0)
    .map(([key, rows]) => `A billing row ${rows > 0 ? 'was made twice' : 'is lost'}: ${key}`)
}

export const finalChecks = [
  checkFiles,
  checkChanges,
  checkUploads,
  checkLeads,
  checkEvents,
  unfinishedJobs,
  repeatedJobs,
  checkBilling,
]
