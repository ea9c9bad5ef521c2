import * as v from 'valibot'
import {
  codeBody,
  firstPasswordBody,
  forgotBody,
  linkedPasswordBody,
  samplesBody,
  signInBody,
} from '../../actions/accounts/bodies.ts'
import { accountBody } from '../../actions/accounts/read-account.ts'
import { about } from '../../domain/shape.ts'
import { admin } from './accounts.ts'
import type { Subject } from './operation.ts'
import { nothing, text } from './schemas.ts'

const answers = { 200: admin }
const refusals = {
  401: '`UNAUTHENTICATED`, with the error `WRONG_CREDENTIALS`, `CODE_REQUIRED` or `WRONG_CODE`.',
}
const query = { token: about(text, 'From the link.') }
const { role, ...firstAccount } = accountBody

export const signIn: Subject = {
  name: 'Signing in',
  description:
    'These set the session cookie, and each POST needs the site’s own `Origin`. A script is better off with a token.',
  role: 'anyone',
  operations: {
    signIn: { route: 'POST /admin/login', summary: 'Sign in', body: v.object(signInBody), answers, refusals },
    sendCode: {
      route: 'POST /admin/login/code',
      summary: 'Finish signing in with a two-step code',
      body: v.object(codeBody),
      answers,
      refusals,
    },
    signOut: { route: 'POST /admin/logout', summary: 'Sign out', answers: { 200: nothing } },
    signInByLink: {
      route: 'POST /admin/login/link',
      summary: 'Sign in with a link from the `sign-in-link` command',
      query,
      answers,
    },
    askForPasswordLink: {
      route: 'POST /admin/forgot-password',
      summary: 'Ask for an email with a link to choose a password',
      body: v.object(forgotBody),
      answers: { 200: v.object({ message: text }) },
    },
    choosePassword: {
      route: 'POST /admin/password',
      summary: 'Choose a password with an emailed link',
      query,
      body: v.object(linkedPasswordBody),
      answers,
      refusals,
    },
    setUp: {
      route: 'POST /admin/setup',
      summary: 'Create the first Super Admin',
      query,
      body: v.partial(v.object({ ...firstAccount, ...firstPasswordBody, ...samplesBody }), [
        'lang',
        'timeZone',
      ]),
      answers: { 201: admin },
    },
  },
}
