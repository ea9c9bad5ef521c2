import { sql } from 'kysely'
import { type Admin, rolesWith } from '../domain/accounts/admin.ts'
import type { LaterApproval, Status } from '../domain/files/file.ts'
import { day, endOfDay, type Instant, plus } from '../domain/time.ts'
import { actions, actionsInto } from '../domain/workflow/actions.ts'
import { approveLater, readLaterApproval } from '../domain/workflow/later-approval.ts'
import type { Db } from './database.ts'
import { type OnFile, waitingApproval } from './workflow/waiting-approval.ts'

/** A file on one of the dashboard's lists, with the step that put it there. */
export interface Task {
  id: string
  fileNumber: number
  title: string
  status: Status
  since: Instant
  actorName: string
  reason: string | null
  /** Of the whole list, which may be longer than what is returned. */
  total: number
}

const shown = 8
const submits = actionsInto('ready-for-review')

function newestRow(eb: OnFile, actions: string[]) {
  return eb
    .selectFrom('FounderFileAuditLog as log')
    .select((log) => log.fn.max('log.Id').as('Id'))
    .whereRef('log.FounderFileId', '=', 'file.Id')
    .where('log.Action', 'in', actions)
}

function actorOf(eb: OnFile, actions: string[]) {
  return eb
    .selectFrom('FounderFileAuditLog as own')
    .select('own.ActorId')
    .where('own.Id', '=', newestRow(eb, actions))
}

/** Files in these statuses, each with the audit row that `stepOf` picks. */
function tasks(
  db: Db,
  admin: Admin,
  statuses: Status[],
  stepOf: (eb: OnFile) => ReturnType<typeof newestRow>,
) {
  return db
    .selectFrom('FounderFile as file')
    .innerJoin('FounderFileAuditLog as step', (join) =>
      join.on((eb) => eb('step.Id', '=', stepOf(eb as OnFile))),
    )
    .innerJoin('FounderFileAccountView as actor', 'actor.Id', 'step.ActorId')
    .leftJoin('FounderFileLang as mine', (join) =>
      join.onRef('mine.FounderFileId', '=', 'file.Id').on('mine.Lang', '=', admin.lang),
    )
    .select((eb) => [
      'file.Id as id',
      'file.FileNumber as fileNumber',
      'file.Status as status',
      'step.OccurredAt as since',
      'actor.Name as actorName',
      'step.Reason as reason',
      eb.fn.coalesce('mine.Title', 'file.Slug').as('title'),
      sql<number>`count(*) over ()`.as('total'),
    ])
    .where('file.Status', 'in', statuses)
    .limit(shown)
}

/** What this reviewer holds, and what nobody does, longest wait first. What is approved for later is done. */
export function waitingForReview(db: Db, admin: Admin, requireSecondReviewer: boolean): Promise<Task[]> {
  const otherReviewers = db
    .selectFrom('FounderFileAccountView')
    .select('Id')
    .where('Id', '!=', admin.id)
    .where('IsActive', '=', true)
    .where('Role', 'in', rolesWith('files.publish'))
  return tasks(db, admin, ['ready-for-review', 'under-review'], (eb) => newestRow(eb, submits))
    .where((eb) =>
      eb.or([
        eb('file.Status', '=', 'ready-for-review'),
        eb(actorOf(eb, actionsInto('under-review')), 'not in', otherReviewers),
      ]),
    )
    .where((eb) => eb.not(eb.exists(waitingApproval(eb))))
    .$if(requireSecondReviewer, (query) => query.where('step.ActorId', '!=', admin.id))
    .orderBy('step.Id')
    .execute()
}

export type LaterTask = Task & Pick<LaterApproval, 'publishAt' | 'problems'>

/** Those that could not be published at their time, and then those that wait for it, soonest first. */
export async function approvedForLater(db: Db, admin: Admin): Promise<LaterTask[]> {
  const rows = await tasks(db, admin, ['under-review'], (eb) => newestRow(eb, [approveLater]))
    .select(['step.EventType as eventType', 'step.FromValue as fromValue', 'step.ToValue as toValue'])
    .whereRef('step.Revision', '=', 'file.Revision')
    .orderBy('step.EventType')
    .orderBy((eb) => eb.fn.coalesce('step.FromValue', 'step.ToValue'))
    .execute()
  return rows.map(({ eventType, fromValue, toValue, ...task }) => ({
    ...task,
    ...readLaterApproval({ eventType, fromValue, toValue }),
  }))
}

/** This admin's submissions that someone else rejected or returned to draft. */
export function sentBack(db: Db, admin: Admin): Promise<Task[]> {
  return tasks(db, admin, ['draft', 'needs-updates'], (eb) =>
    newestRow(eb, ['edit', ...actionsInto('draft', 'needs-updates')]),
  )
    .where('step.FromValue', 'in', ['ready-for-review', 'under-review'])
    .where('step.ActorId', '!=', admin.id)
    .where((eb) => eb(actorOf(eb, submits), '=', admin.id))
    .orderBy('step.Id')
    .execute()
}

/** Files that visitors once had and now get a 410 for, archived ones apart, with the step that took them off. */
export function offline(db: Db, admin: Admin): Promise<Task[]> {
  const takenOff = (eb: OnFile): ReturnType<typeof newestRow> =>
    newestRow(eb, ['edit', ...actions]).where('log.FromValue', '=', 'published')
  return tasks(db, admin, ['draft', 'ready-for-review', 'under-review', 'needs-updates'], takenOff)
    .orderBy('step.Id')
    .execute()
}

export interface EndingContract {
  id: string
  name: string
  nameAr: string
  endsAt: Instant
}

export function endingContracts(db: Db, now: Instant): Promise<EndingContract[]> {
  return db
    .selectFrom('FounderFileSponsor')
    .select(['Id as id', 'Name as name', 'Name_Ar as nameAr', 'ContractEnd as endsAt'])
    .where('ContractEnd', '>=', now)
    .where('ContractEnd', '<=', endOfDay(plus(now, 30 * day)))
    .orderBy('ContractEnd')
    .execute()
}

export async function countByStatus(db: Db): Promise<Partial<Record<Status, number>>> {
  const rows = await db
    .selectFrom('FounderFile')
    .select((eb) => ['Status', eb.fn.countAll().as('count')])
    .groupBy('Status')
    .execute()
  return Object.fromEntries(rows.map((row) => [row.Status, Number(row.count)]))
}
