import { type Admin, can } from '../accounts/admin.ts'
import type { FounderFile } from '../files/file.ts'
import type { JobPayloads } from '../outbox/jobs.ts'
import type { EventType } from './events.ts'
import type { Change } from './workflow.ts'

type Occasion = JobPayloads['editorial-email']['about']

const eventOfAction: Record<string, EventType> = {
  'submit-for-review': 'founder-file.submitted-for-review',
  approve: 'founder-file.published',
  reject: 'founder-file.rejected',
  revise: 'founder-file.revised',
  archive: 'founder-file.archived',
  restore: 'founder-file.restored',
}

/** The events that a change of `before` gives rise to. */
export function eventsOf(before: FounderFile, { file: after, audit }: Change): EventType[] {
  const action = audit.find((entry) => entry.action)?.action ?? ''
  const events: (EventType | false | undefined)[] = [
    before.sponsorId !== after.sponsorId && 'founder-file.sponsor-changed',
    action === 'edit' && before.status === 'published' && 'founder-file.content-updated',
    eventOfAction[action],
  ]
  return events.filter((event): event is EventType => Boolean(event))
}

export const occasionOfEvent: Partial<Record<EventType, Occasion>> = {
  'founder-file.submitted-for-review': 'submitted',
  'founder-file.published': 'approved',
  'founder-file.rejected': 'rejected',
  'founder-file.content-updated': 'taken-offline',
}

/** Who gets an email. Nobody is told of their own step, but a file that went offline is every Lead's concern. */
export function audienceOf(occasion: Occasion, before: FounderFile, actor: Admin, admins: Admin[]): Admin[] {
  const active = admins.filter((admin) => admin.isActive)
  if (occasion === 'taken-offline') {
    const leads = active.filter((admin) => admin.role === 'editorial-lead')
    return leads.length > 0 ? leads : active.filter((admin) => admin.role === 'super-admin')
  }
  const others = active.filter((admin) => admin.id !== actor.id)
  return occasion === 'submitted'
    ? others.filter((admin) => can(admin, 'files.publish'))
    : others.filter((admin) => admin.id === before.submission?.actorId)
}

/** Published and archived files are the ones that the site answers for in their own way. */
export function changesPublicSite(before: FounderFile, after: FounderFile): boolean {
  const statuses = [before.status, after.status]
  return before.status !== after.status && (statuses.includes('published') || statuses.includes('archived'))
}

/** The submitter to tell, when someone else sends their file back to draft. */
export function displacedSubmitter(before: FounderFile, after: FounderFile, actor: Admin): string | null {
  const submitter = before.submission?.actorId
  return submitter && submitter !== actor.id && after.status === 'draft' ? submitter : null
}
