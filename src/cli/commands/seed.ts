import { parseArgs } from 'node:util'
import type { App } from '../../actions/app.ts'
import { indexSomeTexts } from '../../actions/search/index-files.ts'
import { listAdmins } from '../../db/accounts/admins.ts'
import { isAdopted } from '../../db/adoption/mapping.ts'
import { hasFiles } from '../../db/files/file-facts.ts'
import { listTerms, unknownSlugs } from '../../db/taxonomy/terms.ts'
import { type Admin, roles } from '../../domain/accounts/admin.ts'
import { guides } from '../../samples/guides.ts'
import { addSampleLeads } from '../../samples/leads.ts'
import { publishInBulk } from '../../samples/publish-in-bulk.ts'
import { sampleAccount } from '../../samples/sample-account.ts'
import { addSampleSponsors } from '../../samples/sponsors.ts'
import { CommandError, counted } from '../command.ts'
import { withNewOrExistingApp } from '../open-app.ts'

function readCount(name: string, text: string, min: number, max: number): number {
  const count = /^\d+$|^\d{1,3}([,_]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, '')) : Number.NaN
  if (count >= min && count <= max) return count
  throw new CommandError(`--${name} must be a whole number from ${min} to ${max}, and "${text}" is not.`)
}

async function refuseIfInUse({ db }: App): Promise<void> {
  if (await hasFiles(db)) {
    throw new CommandError(
      'This installation already has files, so nothing was added. To start another, set DATA_DIR to an empty folder.',
    )
  }
}

async function ownAuthor(app: App): Promise<Admin> {
  const { db } = app
  const missing = [
    ...(await unknownSlugs(db, 'Category', [...new Set(guides.map((guide) => guide.category))])),
    ...(await unknownSlugs(db, 'Topic', [...new Set(guides.flatMap((guide) => guide.topics))])),
  ]
  if (missing.length > 0) {
    throw new CommandError(`The samples need categories or topics that were removed: ${missing.join(', ')}.`)
  }
  return sampleAccount(app)
}

/** No sample account can be added to their table, so the active account with the highest role signs the samples. */
async function adoptedAuthor({ db }: App): Promise<Admin> {
  for (const table of ['Category', 'Topic'] as const) {
    if ((await listTerms(db, table)).length === 0)
      throw new CommandError(`The samples need at least one row in ${table}. Add one in Articles.`)
  }
  const active = (await listAdmins(db)).filter(({ isActive }) => isActive)
  const [author] = active.toSorted((a, b) => roles.indexOf(b.role) - roles.indexOf(a.role))
  if (!author) throw new CommandError('The samples need an author from AdminUser. Run "user add" first.')
  console.log(`The author of the samples is ${author.email}.`)
  return author
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      files: { type: 'string', default: String(guides.length) },
      leads: { type: 'string', default: '0' },
    },
  })
  const files = readCount('files', values.files, 1, 100_000)
  const leads = readCount('leads', values.leads, 0, 100_000_000)

  await withNewOrExistingApp(async (app) => {
    await refuseIfInUse(app)
    const author = await ((await isAdopted(app.db)) ? adoptedAuthor(app) : ownAuthor(app))
    const sponsors = await addSampleSponsors(app, [3650, 3650, 3650])
    await addSampleLeads(app, await publishInBulk(app, author, sponsors, files), leads)
    while (await indexSomeTexts(app.db));
  })
  console.log(
    `Added sample content: ${counted(files, 'published file')}, ${counted(leads, 'lead')} and 3 sponsors.`,
  )
}
