import * as v from 'valibot'
import type { ShownStatement } from '../../actions/sponsors/read-statement.ts'
import { sponsorBody } from '../../actions/sponsors/sponsor-fields.ts'
import type { BillingLine } from '../../db/sponsors/billing.ts'
import { perLang } from '../../domain/lang.ts'
import { about } from '../../domain/shape.ts'
import { leadEmailChoices, type Sponsor, tiers } from '../../domain/sponsors/sponsor.ts'
import type { StatementLine } from '../../domain/sponsors/statement.ts'
import { csv, type Subject } from './operation.ts'
import {
  filePart,
  flag,
  id,
  idOrNull,
  integer,
  integerOrNull,
  lang,
  listOf,
  named,
  objectOf,
  pageQuery,
  text,
  textOrNull,
  time,
} from './schemas.ts'
import { anImage } from './uploads.ts'

const money = about(integer, 'In minor units.')
const terms = {
  name: text,
  nameAr: text,
  monthlyFee: money,
  currency: text,
  contractStart: time,
  contractEnd: time,
}

const sponsor = named(
  'Sponsor',
  objectOf<Sponsor>()({
    id,
    ...terms,
    tier: v.picklist(tiers),
    websiteUrl: text,
    logoUrl: textOrNull,
    shortDescription: text,
    shortDescriptionAr: text,
    shortDescriptionFr: textOrNull,
    contactEmail: text,
    lang,
    leadEmails: v.picklist(leadEmailChoices),
    webhookUrl: textOrNull,
    webhookSecret: about(textOrNull, 'Shown by the save that set it. After that it is `********`.'),
  }),
)

const statementLine = objectOf<StatementLine>()({
  kind: v.picklist(['fee', 'charge', 'credit', 'rounding']),
  reason: v.picklist(['month-start', 'published', 'sponsor-change', 'archived', 'restored', 'rounding']),
  fileId: idOrNull,
  fileNumber: integerOrNull,
  date: textOrNull,
  days: integer,
  amount: about(integer, 'In minor units. A credit’s days and amount are negative.'),
})

const statement = named(
  'Statement',
  objectOf<ShownStatement>()({
    ...terms,
    month: text,
    daysInMonth: integer,
    isFinal: about(flag, 'False until the month has ended.'),
    files: v.array(
      v.object({ id, fileNumber: integer, titles: v.object(perLang(() => text)), days: integer }),
    ),
    lines: v.array(statementLine),
    days: integer,
    total: money,
    people: about(integer, 'The different addresses that were handed over in the month.'),
  }),
)

const adjustment = objectOf<BillingLine>()({
  id: integer,
  createdAt: time,
  sponsorId: id,
  sponsorName: textOrNull,
  sponsorNameAr: textOrNull,
  fileId: id,
  fileNumber: integer,
  slug: text,
  kind: v.picklist(['credit', 'charge']),
  days: integer,
  daysInMonth: integer,
  amount: about(integer, 'In minor units, and never negative.'),
  currency: text,
})

const sponsorPath = '/admin/sponsors/{id}'
const answers = { 200: sponsor }
const query = { month: about(v.optional(text), 'Such as `2027-03`. The default is this month.') }
const statementCsv = { 200: csv('One row for each line, in major units.') }

export const sponsors: Subject = {
  name: 'Sponsors',
  description: 'Sponsors, their contracts and what they owe.',
  role: 'editorial-lead',
  operations: {
    listSponsors: {
      route: 'GET /admin/sponsors',
      summary: 'List sponsors',
      answers: { 200: listOf(sponsor, {}) },
    },
    createSponsor: {
      route: 'POST /admin/sponsors',
      summary: 'Add a sponsor',
      body: named('NewSponsor', v.object(sponsorBody)),
      answers: { 201: sponsor },
    },
    sponsorForm: {
      route: 'GET /admin/sponsors/new',
      summary: 'Read what the form for a new sponsor starts with',
      answers: {
        200: v.object({
          ...v.pick(sponsor, ['tier', 'currency', 'lang', 'leadEmails']).entries,
          contractStart: text,
        }),
      },
    },
    getSponsor: { route: `GET ${sponsorPath}`, summary: 'Read a sponsor', answers },
    saveSponsor: {
      route: `PATCH ${sponsorPath}`,
      formRoute: `POST ${sponsorPath}`,
      summary: 'Change a sponsor',
      details: 'A key that is left out keeps its value.',
      body: named('SponsorChanges', v.partial(v.object(sponsorBody))),
      answers,
    },
    uploadSponsorLogo: {
      route: `POST ${sponsorPath}/logo`,
      summary: 'Upload a sponsor’s logo',
      upload: { file: filePart(anImage) },
      answers,
    },
    removeSponsorLogo: {
      route: `POST ${sponsorPath}/logo/remove`,
      summary: 'Remove a sponsor’s logo',
      answers,
    },
    makePortalLink: {
      route: `POST ${sponsorPath}/portal-link`,
      summary: 'Make the link to a sponsor’s private page',
      details: 'This ends the old link.',
      answers: { 201: v.object({ url: text }) },
    },
    endPortalLink: {
      route: `DELETE ${sponsorPath}/portal-link`,
      formRoute: `POST ${sponsorPath}/portal-link/end`,
      summary: 'End the link to a sponsor’s private page',
      answers: { 200: v.object({ url: v.null() }) },
    },
    getStatement: {
      route: `GET ${sponsorPath}/statement`,
      summary: 'Read a month’s statement',
      query,
      answers: { 200: statement },
    },
    exportStatement: {
      route: `GET ${sponsorPath}/statement.csv`,
      summary: 'Export a month’s statement',
      query,
      answers: statementCsv,
    },
    listBilling: {
      route: 'GET /admin/billing',
      summary: 'List pro-rata adjustments',
      query: pageQuery,
      answers: { 200: listOf(adjustment, {}) },
    },
    exportBilling: {
      route: 'GET /admin/billing.csv',
      summary: 'Export pro-rata adjustments',
      answers: { 200: csv('In major units, with credits negative.') },
    },
  },
}

const portalPath = '/founder-files/-/sponsor/{token}'
const path = { token: about(text, 'The last part of the private link.') }

export const sponsorPage: Subject = {
  name: 'Sponsor’s page',
  description: 'What a sponsor reads with its private link.',
  role: 'anyone',
  site: 'in-each-language',
  operations: {
    getOwnStatement: {
      route: `GET ${portalPath}/statement`,
      summary: 'Read a month’s statement',
      path,
      query,
      answers: { 200: statement },
    },
    exportOwnStatement: {
      route: `GET ${portalPath}/statement.csv`,
      summary: 'Export a month’s statement',
      path,
      query,
      answers: statementCsv,
    },
    exportOwnPeople: {
      route: `GET ${portalPath}/people.csv`,
      summary: 'Export the people who were handed over',
      path,
      answers: { 200: csv('One row for each person.') },
    },
  },
}
