import * as v from 'valibot'
import { submissionBody } from '../../actions/leads/read-submission.ts'
import { referralFields } from '../../domain/leads/referral-fields.ts'
import { recordOf } from '../../domain/record.ts'
import { about } from '../../domain/shape.ts'
import { correctionBody } from '../site/leads/correction.ts'
import { lead, leadRole, person } from './leads.ts'
import type { Operation, Subject } from './operation.ts'
import { notPublic } from './public-site.ts'
import { flag, idOrNull, text } from './schemas.ts'

const path = '/founder-files/{slug}/download'
const referral = recordOf(referralFields, (name) =>
  name === 'referrer' ? about(v.optional(text), 'The host that the visitor came from.') : v.optional(text),
)
const query = { token: about(text, 'From this route’s link in the lead’s email.') }

function emailed(route: Operation['route'], summary: string, answer: v.GenericSchema): Operation {
  return { route, summary, query, answers: { 200: answer } }
}

const consents = v.pick(lead, ['consentMarketing', 'consentPartners', 'withdrawnAt'])
const confirmation = v.pick(lead, ['confirmedAt'])
const downloadUrl = v.object({ downloadUrl: about(text, 'A signed URL of the PDF.') })

export const downloads: Subject = {
  name: 'Downloads',
  description:
    'The consent form, and the links in a lead’s email. Put `/ar` or `/fr` before a path for that language.',
  role: 'anyone',
  site: 'in-each-language',
  operations: {
    getConsentForm: {
      route: `GET ${path}`,
      summary: 'Start a download',
      query: referral,
      answers: {
        200: v.object({ isGated: flag, sponsorId: idOrNull, roles: v.array(leadRole) }),
        302: { description: 'To the PDF, for an ungated file' },
      },
      refusals: notPublic,
    },
    download: {
      route: `POST ${path}`,
      summary: 'Send the consent form',
      details: 'This makes a lead and emails the PDF. An ungated file makes no lead.',
      query: referral,
      body: v.object({ ...submissionBody, ...referral }),
      answers: { 201: downloadUrl },
      refusals: notPublic,
    },
    correctAddress: {
      route: `POST ${path}/correct`,
      summary: 'Correct a mistyped address',
      body: v.object(correctionBody),
      answers: { 200: v.object({ email: text }) },
      refusals: { 410: '`GONE`: it is too late.' },
    },
    openEmailedPdf: {
      route: `GET ${path}/emailed`,
      summary: 'Download the promised PDF',
      query,
      answers: { 302: { description: 'To a signed URL' } },
      refusals: { 410: '`GONE`: the link has expired, or the PDF is not offered any more.' },
    },
    getConsents: emailed(`GET ${path}/withdraw`, 'Read a lead’s consents', consents),
    withdrawConsents: emailed(`POST ${path}/withdraw`, 'Withdraw consent', consents),
    getConfirmation: emailed(`GET ${path}/confirm`, 'See whether the address is confirmed', confirmation),
    confirmAddress: emailed(`POST ${path}/confirm`, 'Confirm the address', confirmation),
    getOwnRecord: emailed(`GET ${path}/my-data`, 'Read one’s own record', person),
    copyOwnRecord: emailed(`GET ${path}/my-data/copy`, 'Get one’s own record as a file to save', person),
    withdrawAll: emailed(`POST ${path}/my-data/withdraw`, 'Withdraw consent, from one’s own record', person),
    askForErasure: emailed(`POST ${path}/my-data/erase`, 'Ask to be erased', person),
  },
}
