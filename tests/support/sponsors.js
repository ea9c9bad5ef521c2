import { parse } from 'csv-parse/sync'
import { ok } from './given.js'

export const csvRows = (answer) => parse(answer.bytes, { bom: true, columns: true })

export const statementOf = async (client, sponsor, month) =>
  ok(await client.get(`/admin/sponsors/${sponsor.id}/statement?month=${month}`))

export const portalLink = async (client, sponsor) =>
  ok(await client.post(`/admin/sponsors/${sponsor.id}/portal-link`)).url

/** The text of each element with this hook, on one line. */
export const textsOf = (page, hook) =>
  page
    .all(`[data-qc="${hook}"]`)
    .map((element) =>
      [...element.children].map((cell) => cell.textContent.replace(/\s+/g, ' ').trim()).join(' | '),
    )

/** A download with consent for the sponsor, and the jobs that hand it over. */
export async function handOver(world, file, ...emails) {
  for (const email of emails) await world.given.lead(file, { email, consentPartners: true })
  await world.runJobs()
}
