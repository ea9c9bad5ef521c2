import { createHash } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import { findFile } from '../../src/db/files/load-file.ts'
import { toFields } from '../../src/domain/files/fields.ts'

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
const all = (db, table) => db.selectFrom(table).selectAll().execute()

/** Each check gives the faults that it finds, in words. */
export async function missingBlobs({ db, blobs }) {
  const faults = []
  for (const asset of (await all(db, 'FounderFileAsset')).filter(({ PurgedAt }) => !PurgedAt)) {
    if (!(await blobs.exists(asset.Path))) faults.push(`A row points to ${asset.Path}, which is missing.`)
  }
  return faults
}

export async function wrongBlobs({ db, blobs }, promises) {
  const assets = await all(db, 'FounderFileAsset')
  const faults = promises.uploads
    .filter(
      ({ fileId, bytes }) =>
        !assets.some((asset) => asset.FounderFileId === fileId && asset.Sha256 === sha256(bytes)),
    )
    .map(({ fileId, slot }) => `An acknowledged upload to ${slot} of ${fileId} is lost.`)
  for (const asset of assets.filter(({ PurgedAt }) => !PurgedAt)) {
    const stream = await blobs.read(asset.Path)
    if (!stream || sha256(await buffer(stream)) !== asset.Sha256)
      faults.push(`${asset.Path} has the wrong bytes.`)
  }
  return faults
}

export async function lostChanges({ db }, promises) {
  const audit = await db.selectFrom('FounderFileAuditLog').selectAll().orderBy('Id').execute()
  const faults = promises.saves
    .filter(
      (save) =>
        !audit.some(
          (row) =>
            row.FounderFileId === save.fileId &&
            row.Revision === save.revision &&
            row.Field === save.field &&
            row.ToValue === save.value,
        ),
    )
    .map((save) => `An acknowledged change is lost: ${JSON.stringify(save)}`)

  for (const id of new Set(promises.saves.map((save) => save.fileId))) {
    const file = await findFile(db, id)
    const rows = audit.filter((row) => row.FounderFileId === id)
    const state = { ...toFields(file), status: file.status }
    const logged = Object.fromEntries(rows.map((row) => [row.FieldKey ?? 'status', row.ToValue]))
    if (new Set(rows.map((row) => row.Revision)).size !== file.revision)
      faults.push(`A revision of ${id} has no audit row.`)
    for (const [key, value] of Object.entries(logged))
      if ((state[key] ?? null) !== value) faults.push(`${key} of ${id} is not what its log says.`)
  }
  return faults
}

export async function lostLeads({ db }, promises, { mailed, handedOver }) {
  const leads = await all(db, 'DownloadLead')
  const stored = new Set(leads.map((lead) => lead.LeadEmail))
  return [
    ...promises.leads
      .filter((email) => !stored.has(email))
      .map((email) => `The acknowledged lead ${email} is lost.`),
    ...(stored.size < leads.length ? ['A form that was sent twice made two leads.'] : []),
    ...leads
      .filter((lead) => !lead.DeliveredAt || !mailed.has(lead.LeadEmail))
      .map((lead) => `Lead ${lead.Id} got no email.`),
    ...leads
      .filter((lead) => !handedOver.includes(lead.Id))
      .map((lead) => `Lead ${lead.Id} never reached the CRM.`),
  ]
}
