import { randomUUID } from 'node:crypto'
import { insertLead } from '../../src/db/leads/leads.ts'
import { transact } from '../../src/db/transact.ts'
import { ok } from './given.js'
import { startReceiver } from './receiver.js'
import { startSmtp } from './smtp.js'
import { startOfTests, withWorld } from './world.js'

export const bothConsents = { consentMarketing: true, consentPartners: true }
export const validForm = { email: 'founder@example.org', role: 'founder', country: 'MA' }

/** A world that has a real mail server as `smtp` and a CRM as `crm`. */
export async function withPipeline(env, work) {
  const [smtp, crm] = await Promise.all([startSmtp(), startReceiver()])
  const settings = { SMTP_URL: smtp.url, CRM_WEBHOOK_URL: crm.url, CRM_WEBHOOK_SECRET: crm.secret, ...env }
  try {
    await withWorld({ env: settings }, (world) => work(Object.assign(world, { smtp, crm })))
  } finally {
    await Promise.all([smtp.close(), crm.close()])
  }
}

/** A sponsor whose webhook is `inbox`. */
export async function sponsorWithWebhook(world, fields) {
  const inbox = await startReceiver()
  world.defer(inbox.close)
  const { id } = await world.given.sponsor(fields)
  await world.db
    .updateTable('FounderFileSponsor')
    .set({ WebhookUrl: inbox.url, WebhookSecret: inbox.secret })
    .where('Id', '=', id)
    .execute()
  return { id, inbox }
}

export async function leadsOf(world, file) {
  return ok(await world.editor.get(`${file.url}/leads`)).items
}

export async function deliveries(world, kind) {
  return ok(await world.lead.get('/admin/deliveries')).items.filter((item) => item.kind === kind)
}

/** The links of a lead's email. Scripts rely on the order of the first two. */
export function linksIn({ text }) {
  const [download, withdraw, myData, confirm] = text.match(/https?:\S+/g)
  return { download, withdraw, myData, confirm }
}

/** Runs the jobs, and gives the links of the newest email to the address in the mail folder. */
export async function emailedLinks(world, address = validForm.email) {
  await world.runJobs()
  return linksIn((await world.mail()).findLast((mail) => mail.to === address))
}

/** Writes leads straight to the database, for tests that need many. Each item overrides a plain lead. */
export async function addLeads(world, file, overrides) {
  const plain = {
    ...validForm,
    fileId: file.id,
    lang: 'en',
    pdfVersion: 1,
    consentMarketing: false,
    consentPartners: false,
  }
  const leads = overrides.map((fields) => ({
    ...plain,
    id: randomUUID(),
    consentVersion: '1',
    fileRevision: 1,
    sponsorId: null,
    createdAt: startOfTests,
    ...fields,
  }))
  await transact(world.db, async (trx) => {
    for (const lead of leads) await insertLead(trx, lead, lead.id)
  })
}

export const gateOf = (file) => `${file.publicUrl}/download`

/** The links of the newest email that the mail server has taken for the address. */
export const sentLinks = ({ smtp }, address = validForm.email) => linksIn(smtp.mailsTo(address).at(-1))
export const typesAt = (receiver) => receiver.accepted.map((message) => message.type)
