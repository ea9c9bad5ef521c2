import { parseArgs } from 'node:util'
import type { App } from '../../actions/app.ts'
import { hasFiles } from '../../db/files/file-facts.ts'
import { unknownSlugs } from '../../db/taxonomy/terms.ts'
import { guides } from '../../samples/guides.ts'
import { addSampleLeads } from '../../samples/leads.ts'
import { publishInBulk } from '../../samples/publish-in-bulk.ts'
import { sampleAccount } from '../../samples/sample-account.ts'
import { addSampleSponsors } from '../../samples/sponsors.ts'
import { CommandError, counted } from '../command.ts'
import { withApp } from '../open-app.ts'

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
  const missing = [
    ...(await unknownSlugs(db, 'Category', [...new Set(guides.map((guide) => guide.category))])),
    ...(await unknownSlugs(db, 'Topic', [...new Set(guides.flatMap((guide) => guide.topics))])),
  ]
  if (missing.length > 0) {
    throw new CommandError(`The samples need categories or topics that were removed: ${missing.join(', ')}.`)
  }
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

  await withApp(async (app) => {
    await refuseIfInUse(app)
    const sponsors = await addSampleSponsors(app, [3650, 3650, 3650])
    await addSampleLeads(app, await publishInBulk(app, await sampleAccount(app), sponsors, files), leads)
  })
  console.log(
    `Added sample content: ${counted(files, 'published file')}, ${counted(leads, 'lead')} and 3 sponsors.`,
  )
}
