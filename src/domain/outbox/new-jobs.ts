import { type DestinationName, destinations, handoffKind } from '../leads/destinations.ts'
import type { Lead } from '../leads/lead.ts'
import type { Instant } from '../time.ts'
import type { JobPayloads, NewJob, Recall } from './jobs.ts'

/** Mail servers welcome a few connections at once, and one slow message then delays only a part. */
const mailLanes = 4

export function leadEmailJob({ id: leadId, fileId }: Lead): NewJob {
  const lane = `lead-mail:${Number.parseInt(leadId.slice(0, 2), 16) % mailLanes}`
  return { kind: 'lead-email', payload: { leadId }, lane, leadId, fileId }
}

/** Each receiver has one lane, and each person one sequence in it, so a notice never overtakes its handoff. */
export function receiverLane(name: DestinationName, sponsorId: string | null): string {
  return sponsorId ? `${name}:${sponsorId}` : name
}

function receiverOf(
  lead: Pick<Lead, 'sponsorId'>,
  name: DestinationName,
): { lane: string; sponsorId: string | null } {
  const sponsorId = destinations[name].webhook ? null : lead.sponsorId
  return { lane: receiverLane(name, sponsorId), sponsorId }
}

export function handoffJob(lead: Lead, destination: DestinationName, sequence: string): NewJob {
  const { id: leadId, fileId } = lead
  const { lane, sponsorId } = receiverOf(lead, destination)
  return { kind: handoffKind(destination), payload: { leadId, sponsorId }, lane, sequence, leadId, fileId }
}

/** The jobs of a digest wait behind the first, which sends for all of them. */
export function digestJob(lead: Lead, dueAt: Instant): NewJob {
  return { ...handoffJob(lead, 'sponsor', 'digest'), dueAt }
}

/** It names no file, so that it outlives a hard delete that follows an erasure. */
export function noticeJob(
  lead: Pick<Lead, 'id' | 'sponsorId'>,
  destination: DestinationName,
  about: Recall,
  sequence: string,
): NewJob {
  const { lane, sponsorId } = receiverOf(lead, destination)
  const leadId = lead.id
  return { kind: 'lead-notice', payload: { leadId, destination, sponsorId, about }, lane, sequence, leadId }
}

export function destinationOfNotice({ destination, sponsorId }: JobPayloads['lead-notice']): DestinationName {
  return destination ?? (sponsorId ? 'sponsor' : 'crm')
}

export function tidyBlobsJob(fileId: string): NewJob {
  return { kind: 'settle-blobs', payload: { fileId }, lane: 'storage', fileId }
}

export function deleteBlobsJob(paths: string[]): NewJob {
  return { kind: 'delete-blobs', payload: { paths }, lane: 'storage' }
}

export const linkScanJob: NewJob = { kind: 'scan-links', payload: {}, lane: 'links', dedupeKey: 'scan-links' }
