import { leadLink } from '../../src/actions/leads/lead-links.ts'
import { storedSecret } from '../../src/cli/stored-secret.ts'
import { ok } from '../support/given.js'
import { send } from './measure.js'

const pathOf = (url) => url.slice(new URL(url).origin.length)

/** The pages about leads, for a person with two downloads and for the first file's sponsor. */
export async function leadRequests({ admin, env, url }, file) {
  const newest = []
  for (const page of [1, 2, 3]) newest.push(...ok(await admin.get(`/admin/leads?page=${page}`)).items)
  const lead = newest.find(
    ({ leadEmail }) => newest.filter((each) => each.leadEmail === leadEmail).length === 2,
  )
  const app = { settings: { secret: storedSecret(env.DATA_DIR), publicUrl: url } }
  const { slug } = ok(await admin.get(`/admin/founder-files/${lead.fileId}`))
  const portal = ok(await admin.post(`/admin/sponsors/${file.sponsorId}/portal-link`))
  return {
    'Leads screen': ['/admin/leads'],
    'search by address': [`/admin/leads?q=${lead.leadEmail}`],
    'person’s page in the CP': [`/admin/leads/${lead.id}`],
    'person’s own page': [pathOf(leadLink(app, 'my-data', { id: lead.id, lang: 'en' }, slug))],
    'sponsor’s private page': [pathOf(portal.url)],
  }
}

export const reportRequests = (_product, file) => ({
  Insights: ['/admin/insights'],
  'a sponsor’s report': [`/admin/sponsors/${file.sponsorId}/report`],
})

/** The longest that another request waits, in milliseconds, while filters that no index serves read every lead. */
export async function longestWait({ url, headers }) {
  let [longest, isReading] = [0, true]
  async function read() {
    for (const path of ['leads?q=@nowhere', 'leads?consent=given&source=newsletter', 'insights'])
      await send(`${url}/admin/${path}`, { headers })
  }
  async function wait() {
    while (isReading) {
      const started = performance.now()
      await send(`${url}/healthz`)
      longest = Math.max(longest, performance.now() - started)
    }
  }
  const reading = read().finally(() => {
    isReading = false
  })
  await Promise.all([reading, wait()])
  return longest
}
