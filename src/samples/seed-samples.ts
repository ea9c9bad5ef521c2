import type { App } from '../actions/app.ts'
import { createFile } from '../actions/files/create-file.ts'
import { storeUpload } from '../actions/uploads/store-upload.ts'
import { runAction } from '../actions/workflow/run-action.ts'
import { hasFiles } from '../db/files/file-facts.ts'
import type { Admin } from '../domain/accounts/admin.ts'
import type { FounderFile } from '../domain/files/file.ts'
import type { Body } from '../domain/input.ts'
import { day, hour, plus, startOfDay } from '../domain/time.ts'
import type { Action } from '../domain/workflow/actions.ts'
import { backdated } from './backdated.ts'
import type { Guide } from './guide.ts'
import { guideFields } from './guide-fields.ts'
import { guides } from './guides.ts'
import { addSampleLeads } from './leads.ts'
import { samplePath, sampleSlots } from './sample-files.ts'
import { sampleTerms } from './sample-terms.ts'
import { addSampleSponsors } from './sponsors.ts'

const toPublish: Action[] = ['submit-for-review', 'pickup', 'approve']

/** The guides that show the other five states. */
const otherWays: Record<string, Action[]> = {
  'a-weekly-rhythm-for-small-teams': [...toPublish, 'archive'],
  'reading-a-term-sheet': ['submit-for-review', 'pickup', 'reject'],
  'customer-data-handled-properly': ['submit-for-review', 'pickup'],
  'stock-options-in-plain-words': ['submit-for-review'],
  'investor-updates-that-get-read': [],
}

const stepBodies: Partial<Record<Action, Body>> = {
  reject: {
    comment: 'Sample comment: please add a worked example of the liquidation preference to each PDF.',
  },
  archive: {
    acknowledgeRemoval: true,
    acknowledgeRestoreWindow: true,
    reason: 'Sample content: archived to show this state.',
  },
}

/** The newest was begun yesterday, the oldest three months ago. */
function ageOf(guide: Guide): number {
  const newerGuides = guides.length - 1 - guides.indexOf(guide)
  return Math.round(1 + 0.7 * newerGuides ** 2) * day
}

async function writeGuide(app: App, actor: Admin, guide: Guide, fields: Body): Promise<FounderFile> {
  const steps = otherWays[guide.slug] ?? toPublish
  const begun = plus(startOfDay(app.clock.now()), 8 * hour - ageOf(guide))
  let file = await createFile(backdated(app, begun), actor, fields)
  // The draft gets no French PDF, so that its checklist shows a missing item.
  for (const slot of sampleSlots.filter((slot) => steps.length > 0 || slot !== 'fr')) {
    const source = { localFile: samplePath(guide, slot) }
    file = await storeUpload(backdated(app, plus(begun, hour)), actor, file.id, slot, source)
  }
  for (const [index, step] of steps.entries()) {
    const then = backdated(app, plus(begun, (index + 1) * 2 * hour))
    file = await runAction(then, actor, file.id, step, stepBodies[step] ?? {})
  }
  return file
}

/** The set-up page's sample content, made as an editor would make it. An installation with files gets none. */
export async function seedSamples(app: App, actor: Admin): Promise<void> {
  if (await hasFiles(app.db)) return
  const termsOf = await sampleTerms(app.db)
  // One contract ends soon, for the dashboard to warn of.
  const sponsors = await addSampleSponsors(app, [700, 365, 24])
  const live = []
  for (const guide of guides) {
    const { id, sponsorId, status, publishedAt } = await writeGuide(app, actor, guide, {
      ...guideFields(guide, sponsors),
      ...termsOf(guide),
    })
    if (status === 'published' && publishedAt) live.push({ id, sponsorId, publishedAt })
  }
  await addSampleLeads(app, live, 480)
}
