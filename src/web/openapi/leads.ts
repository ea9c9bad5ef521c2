import * as v from 'valibot'
import type { Download, PersonRecord, Recipient } from '../../actions/leads/person-record.ts'
import { leadFilters } from '../../actions/leads/read-lead-query.ts'
import type { HandedLead } from '../../db/leads/handed-leads.ts'
import { destinationNames } from '../../domain/leads/destinations.ts'
import { type Funnel, traitNames } from '../../domain/leads/funnel.ts'
import { leadRoles } from '../../domain/leads/lead.ts'
import { consentStates } from '../../domain/leads/lead-filter.ts'
import { recordOf } from '../../domain/record.ts'
import { about } from '../../domain/shape.ts'
import { csv, filePath, type Subject } from './operation.ts'
import {
  bucket,
  flag,
  id,
  idOrNull,
  integer,
  lang,
  listOf,
  named,
  objectOf,
  pageQuery,
  text,
  textOrNull,
  time,
  timeOrNull,
} from './schemas.ts'

export const leadRole = named('LeadRole', v.picklist(leadRoles))
const consentState = named('ConsentState', v.picklist(consentStates))

const shared = {
  id,
  createdAt: time,
  consentMarketing: flag,
  consentPartners: flag,
  consentVersion: about(text, 'Leads with the same value saw the same words.'),
  deliveredAt: timeOrNull,
  withdrawnAt: timeOrNull,
  confirmedAt: timeOrNull,
  source: about(textOrNull, '`utm_source`, or else the referring host.'),
  utmMedium: textOrNull,
  utmCampaign: textOrNull,
}

export const lead = named(
  'Lead',
  v.object({
    ...shared,
    leadEmail: text,
    leadRole,
    leadCountry: text,
    langDelivered: lang,
    pdfVersionDelivered: integer,
    givenUpAt: timeOrNull,
    sponsorId: about(idOrNull, 'The sponsor that the form named.'),
    crmSentAt: timeOrNull,
    sponsorSentAt: timeOrNull,
    consentState,
    fileId: id,
    fileNumber: integer,
    fileTitle: text,
  }),
)

const download = objectOf<Download>()({
  ...shared,
  role: leadRole,
  country: text,
  lang,
  pdfVersion: integer,
  file: v.object({ id, slug: text, title: text }),
  consent: consentState,
  agreedTo: about(v.array(text), 'The words beside each box that was ticked.'),
  recipients: v.array(
    objectOf<Recipient>()({
      kind: v.picklist(destinationNames),
      name: text,
      sentAt: about(timeOrNull, 'Null if no answer came, so that the receiver may have it.'),
    }),
  ),
})

export const person = named(
  'Person',
  objectOf<PersonRecord>()({
    email: text,
    erasure: v.nullable(v.object({ askedAt: time, dueAt: time })),
    downloads: v.array(download),
  }),
)

const totals = objectOf<Funnel['totals']>()({
  count: integer,
  delivered: integer,
  sentToCrm: integer,
  sentToSponsor: integer,
})
const by = v.object(recordOf(traitNames, () => v.array(bucket)))
const overTime = about(v.array(bucket), 'By day, or by month for a long period.')
const handedLead = objectOf<HandedLead>()({
  id,
  createdAt: time,
  email: text,
  role: leadRole,
  country: text,
  fileNumber: integer,
})

const { file, sponsor, from, to } = leadFilters
const { file: _file, ...filtersInFile } = leadFilters
const sheet = { 200: csv('Every page. The columns are the keys of a lead.') }

export const leads: Subject = {
  name: 'Leads',
  description:
    'A lead is one download through the consent form. A person is all the leads that share an address.',
  role: 'editor',
  operations: {
    listLeads: {
      route: 'GET /admin/leads',
      summary: 'Search the leads of all files',
      details: 'Newest first, 50 to a page.',
      query: { ...leadFilters, ...pageQuery },
      answers: {
        200: listOf(lead, {
          match: about(
            v.nullable(v.picklist(['whole', 'start', 'part'])),
            'How much of an address `q` was read as.',
          ),
          erasureRequests: v.array(v.object({ id, leadEmail: text, askedAt: time, deadline: time })),
        }),
      },
    },
    exportLeads: {
      route: 'GET /admin/leads.csv',
      summary: 'Export leads',
      role: 'editorial-lead',
      query: leadFilters,
      answers: sheet,
    },
    listFileLeads: {
      route: `GET ${filePath}/leads`,
      summary: 'List a file’s leads, newest first',
      query: pageQuery,
      answers: { 200: listOf(lead, {}) },
    },
    exportFileLeads: {
      route: `GET ${filePath}/leads.csv`,
      summary: 'Export a file’s leads',
      role: 'editorial-lead',
      query: filtersInFile,
      answers: sheet,
    },
    getPerson: {
      route: 'GET /admin/leads/{id}',
      summary: 'Read the record of the person who made a lead',
      answers: { 200: person },
    },
    copyPerson: {
      route: 'GET /admin/leads/{id}/copy',
      summary: 'Get that record as a file to save',
      answers: { 200: person },
    },
    getInsights: {
      route: 'GET /admin/insights',
      summary: 'Count leads',
      details: 'The default period is the last 30 days.',
      query: { from, to, file, sponsor },
      answers: { 200: v.object({ totals, by, overTime }) },
    },
    listLeadsByFile: {
      route: 'GET /admin/insights/files',
      summary: 'List the files that have leads, those with most first',
      details: 'The default period is the last 30 days.',
      query: { from, to, file, sponsor, ...pageQuery },
      answers: {
        200: listOf(v.object({ fileId: id, fileNumber: integer, title: text, count: integer }), {}),
      },
    },
    getSponsorReport: {
      route: 'GET /admin/sponsors/{id}/report',
      summary: 'Count a sponsor’s leads, and list those that were handed to it',
      role: 'editorial-lead',
      query: { from, to, file, ...pageQuery },
      answers: {
        200: listOf(handedLead, {
          totals: v.pick(totals, ['count', 'sentToSponsor']),
          by: v.pick(by, ['language', 'role', 'country']),
          overTime,
        }),
      },
    },
  },
}
