import type { Lead } from '../leads/lead.ts'
import type { NewJob } from './jobs.ts'

type LeadRef = Pick<Lead, 'id' | 'fileId'>

/** Mail servers welcome a few connections at once, and one slow message then delays only a part. */
const mailLanes = 4

const refs = (lead: LeadRef): { leadId: string; fileId: string } => ({ leadId: lead.id, fileId: lead.fileId })

// A notice shares its handoff's lane, so it can never overtake it.
const laneOf = (sponsorId: string | null): string => (sponsorId ? `sponsor:${sponsorId}` : 'crm')

export function leadEmailJob(lead: LeadRef): NewJob {
  const lane = `lead-mail:${Number.parseInt(lead.id.slice(0, 2), 16) % mailLanes}`
  return { kind: 'lead-email', payload: { leadId: lead.id }, lane, ...refs(lead) }
}

export function crmHandoffJob(lead: LeadRef): NewJob {
  return { kind: 'crm-handoff', payload: { leadId: lead.id }, lane: laneOf(null), ...refs(lead) }
}

export function sponsorHandoffJob(lead: LeadRef, sponsorId: string): NewJob {
  return {
    kind: 'sponsor-handoff',
    payload: { leadId: lead.id, sponsorId },
    lane: laneOf(sponsorId),
    ...refs(lead),
  }
}

/** It names no file, so that it outlives a hard delete that follows an erasure. */
export function noticeJob(leadId: string, sponsorId: string | null, about: 'withdrawal' | 'erasure'): NewJob {
  return { kind: 'lead-notice', payload: { leadId, sponsorId, about }, lane: laneOf(sponsorId), leadId }
}

export function tidyBlobsJob(fileId: string): NewJob {
  return { kind: 'settle-blobs', payload: { fileId }, lane: 'storage', fileId }
}

export function deleteBlobsJob(paths: string[]): NewJob {
  return { kind: 'delete-blobs', payload: { paths }, lane: 'storage' }
}

export const linkScanJob: NewJob = { kind: 'scan-links', payload: {}, lane: 'links', dedupeKey: 'scan-links' }
