import { type Admin, can } from '../accounts/admin.ts'
import type { FounderFile } from '../files/file.ts'
import type { JobPayloads, NewJob } from '../outbox/jobs.ts'

export type EventType = `founder-file.${string}`

export interface StaffEmail {
  about: JobPayloads['editorial-email']['about']
  /** Picks from the active accounts. `file` is the file before the change. */
  to(admins: Admin[], change: { file: FounderFile; actor: Admin }): Admin[]
}

/** What is recorded and sent once a change is stored. */
export interface Consequences {
  event?: EventType
  email?: StaffEmail
  jobs?(file: FounderFile): NewJob[]
}

export const otherReviewers: StaffEmail['to'] = (admins, { actor }) =>
  admins.filter((admin) => admin.id !== actor.id && can(admin, 'files.publish'))

export const submitter: StaffEmail['to'] = (admins, { file, actor }) =>
  admins.filter((admin) => admin.id !== actor.id && admin.id === file.submission?.actorId)

/** Where there is no Editorial Lead, the Super Admins. */
export const editorialLeads: StaffEmail['to'] = (admins) => {
  const leads = admins.filter((admin) => admin.role === 'editorial-lead')
  return leads.length > 0 ? leads : admins.filter((admin) => admin.role === 'super-admin')
}

/** The reviewer who acts. If their account is deactivated, someone else must hear of it. */
export const reviewerOrLeads: StaffEmail['to'] = (admins, change) => {
  const own = admins.filter((admin) => admin.id === change.actor.id)
  return own.length > 0 ? own : editorialLeads(admins, change)
}

/** The submitter to tell, when someone else sends their file back to draft. */
export function submitterToNotify(before: FounderFile, after: FounderFile, actor: Admin): string | null {
  const submitterId = before.submission?.actorId
  return submitterId && submitterId !== actor.id && after.status === 'draft' ? submitterId : null
}
