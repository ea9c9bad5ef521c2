import { setupLink } from '../../src/actions/accounts/setup-link.ts'
import { makeSignInLink } from '../../src/actions/accounts/sign-in-link.ts'
import { day } from '../../src/domain/time.ts'
import { codeFor, emailedLink, enrol, newPassword, signIn } from './access.js'
import { withArticles } from './articles.js'
import { content, ok, rejectComment } from './given.js'
import { validForm, withPipeline } from './pipeline.js'
import { linkFromProfile, withProvider } from './provider.js'
import { makeImage, makePdf } from './uploads.js'
import { retitle } from './workflow.js'
import { password, withWorld } from './world.js'

export const qc = (hook) => `[data-qc="${hook}"]`
const button = (action) => `form[action$="${action}"] button`
const yes = '#confirm-yes'

const type = (fields) => async (page) => {
  for (const [name, value] of Object.entries(fields))
    await page.locator(`[name="${name}"]:visible`).last().fill(value)
}
const tickAll = (page) => page.check('input[name="all"]')
const passwordIn = (form) => (page) => page.fill(`${qc(form)} [name="currentPassword"]`, password)

const points = [...content.learningPoints, { en: 'When to close' }, { en: 'What to do next' }]
export const draftWithPoints = (given) => given.draft({ learningPoints: points })

/** Two emails that the mail server has put off. */
export async function stuckDeliveries(world) {
  const file = await world.given.publishedFile()
  for (const email of [validForm.email, 'second@example.org']) {
    world.smtp.refuse(email, 451)
    await world.given.lead(file, { email })
  }
  await world.runJobs()
  return '/admin/deliveries'
}

const onComment = (...steps) => ({
  as: 'editor',
  async start({ given, reviewer }) {
    const file = await given.draft()
    ok(await reviewer.post(`${file.url}/comments`, { field: 'slug', body: 'Too long.' }))
    return [file.url, ...steps]
  },
})

const onFile = (as, status, steps, path = '') => ({
  as,
  start: async ({ given }) => [(await given.fileIn(status)).url + path, ...steps],
})
const onPoints = (selector) => ({
  as: 'editor',
  start: async ({ given }) => [`${(await draftWithPoints(given)).url}?tab=en`, selector],
})
const onDeliveries = (...steps) => ({
  as: 'lead',
  within: (work) => withPipeline({}, work),
  start: async (world) => [await stuckDeliveries(world), ...steps],
})
const onAccount = (prepare, ...steps) => ({
  as: 'superAdmin',
  async start(world) {
    const url = `/admin/accounts/${world.editor.admin.id}`
    await prepare?.(world, url)
    return [url, ...steps]
  },
})
const onPage = (as, ...steps) => ({ as, start: async () => steps })
const withTwoStep = (selector) => ({
  as: 'editor',
  async start(world, page) {
    await enrol({
      get: async (path) => answerOf(await page.request.get(path, { headers: headersFor(world) })),
      post: async (path, data) =>
        answerOf(await page.request.post(path, { data, headers: headersFor(world) })),
    })
    return ['/admin/profile/two-step', type({ currentPassword: password }), selector]
  },
})
const headersFor = ({ url }) => ({ Origin: url, Accept: 'application/json' })
const answerOf = async (answer) => ({ status: answer.status(), text: '', json: await answer.json() })

const names = { nameEn: 'Exports', nameAr: 'التصدير', nameFr: 'Export' }
const terms = (kind, path) => ({
  [`Add a ${kind}`]: onPage('lead', `${path}/new`, type(names), '[data-save]'),
  [`Rename a ${kind}`]: {
    as: 'lead',
    start: async ({ lead }) => [
      `${path}/${ok(await lead.post(path, names)).id}`,
      type({ nameEn: 'Selling abroad' }),
      '[data-save]',
    ],
  },
  [`Delete a ${kind}`]: {
    as: 'lead',
    start: async ({ lead }) => [`${path}/${ok(await lead.post(path, names)).id}`, qc('delete-term'), yes],
  },
})

const putBack = (lang) => ({
  as: 'editor',
  async start({ given, editor }) {
    const { url } = await given.draft()
    for (const label of ['first', 'second'])
      ok(await editor.upload(`${url}/pdf/${lang}`, await makePdf({ label })))
    return [`${url}?tab=${lang}`, `[formaction$="/restore"]`]
  },
})

export const sponsorFields = {
  name: 'Harbour Bank',
  nameAr: 'بنك الميناء',
  websiteUrl: 'https://harbour.example.com',
  shortDescription: 'A bank for young firms.',
  shortDescriptionAr: 'بنك للشركات الناشئة.',
  contractEnd: '2026-12-31',
  contactEmail: 'harbour@example.com',
}

/**
 * Every button of the control panel that changes something. `start` gives the page's path and then the steps:
 * a selector to press, or a function that fills something in. Together they make `posts` requests, or one.
 */
export const changingButtons = {
  Submit: onFile('editor', 'draft', [qc('action-submit-for-review')]),
  Withdraw: onFile('editor', 'ready-for-review', [qc('action-withdraw')]),
  'Pick up': {
    as: 'reviewer',
    start: async ({ given, reviewer }) => {
      const file = await given.completeDraft()
      // Whoever submitted a file does not pick it up by opening it.
      ok(await reviewer.post(`${file.url}/submit-for-review`))
      return [file.url, qc('action-pickup')]
    },
  },
  'Take over': onFile('otherReviewer', 'under-review', [qc('action-pickup'), yes]),
  Approve: onFile('reviewer', 'under-review', [qc('action-approve')], '/review'),
  'Approve for later, and call it off': {
    ...onFile('reviewer', 'under-review', [
      qc('approve-later'),
      type({ publishAt: '2026-04-01T09:00' }),
      qc('confirm-approve-later'),
      qc('cancel-approval'),
    ]),
    posts: 2,
  },
  Reject: onFile('reviewer', 'under-review', [
    qc('action-reject'),
    type({ comment: rejectComment }),
    qc('confirm-reject'),
  ]),
  Revise: onFile('editor', 'published', [qc('action-revise'), yes]),
  Archive: onFile('editor', 'published', [
    qc('action-archive'),
    (page) => page.check('[name="acknowledgeRemoval"]'),
    (page) => page.check('[name="acknowledgeRestoreWindow"]'),
    qc('confirm-archive'),
  ]),
  Restore: onFile('editor', 'archived', [qc('action-restore')]),
  'Close the rejection': {
    as: 'editor',
    async start({ given, editor }) {
      const file = await given.rejectedFile()
      ok(await editor.post(`${file.url}/submit-for-review`))
      return [file.url, qc('action-dismiss-banner')]
    },
  },
  Undo: {
    as: 'editor',
    async start({ given, editor }) {
      const file = await given.draft({ langs: { en: { title: 'The first title' } } })
      for (const title of ['The second title', 'The third title']) await retitle(editor, file, title)
      return [`${file.url}?tab=history`, qc('undo')]
    },
  },

  Create: onPage('editor', '/admin/founder-files/new', type({ readingTimeMinutes: '9' }), qc('save')),
  Save: onFile('editor', 'draft', [type({ readingTimeMinutes: '9' }), qc('save')]),
  'Save and take offline': {
    ...onFile('editor', 'published', [
      type({ readingTimeMinutes: '9' }),
      qc('save'),
      'dialog:modal .button-primary',
    ]),
    posts: 2,
  },
  'Save and return to Draft': {
    ...onFile('editor', 'ready-for-review', [
      type({ readingTimeMinutes: '9' }),
      qc('save'),
      'dialog:modal .button-primary',
    ]),
    posts: 2,
  },
  'Save before archiving': onFile('editor', 'draft', [
    type({ readingTimeMinutes: '9' }),
    qc('action-archive'),
    qc('save-first'),
  ]),
  'Unlink a sponsor whose contract has ended': {
    as: 'editor',
    posts: 2,
    async start({ given, advance }) {
      const sponsor = await given.sponsor({ contractEnd: '2026-03-31' })
      const file = await given.draft({ sponsorId: sponsor.id })
      await advance(60 * day)
      return [file.url, type({ readingTimeMinutes: '9' }), qc('save'), qc('unlink-sponsor')]
    },
  },
  Discard: onFile('editor', 'draft', [type({ readingTimeMinutes: '9' }), '#discard', yes]),
  'Add a point': onFile('editor', 'draft', ['#panel-en [value^="add"]'], '?tab=en'),
  'Remove a point': onPoints('#point-1-en-remove'),
  'Move a point up': onPoints('#point-2-en-up'),
  'Move a point down': onPoints('#point-1-en-down'),
  ...Object.fromEntries(['en', 'ar', 'fr'].map((lang) => [`Put back a PDF (${lang})`, putBack(lang)])),
  Duplicate: onFile('editor', 'published', [qc('action-duplicate')]),
  ...Object.fromEntries(
    ['en', 'ar', 'fr'].map((lang) => [
      `Make the cover from a PDF (${lang})`,
      onFile('editor', 'draft', [qc(`cover-from-pdf-${lang}`), yes]),
    ]),
  ),
  'Remove the social image': {
    as: 'editor',
    async start({ given, editor }) {
      const { url } = await given.draft()
      ok(await editor.upload(`${url}/og-image`, await makeImage({ width: 1200, height: 630 })))
      return [url, qc('remove-og-image')]
    },
  },
  'Confirm a translation': {
    as: 'editor',
    async start({ given, editor }) {
      const file = await given.draft(content)
      await retitle(editor, file, 'Closing your first round')
      return [`${file.url}?tab=fr`, '#panel-fr [formaction$="/confirm"]']
    },
  },

  Retry: onDeliveries(qc('action-retry')),
  'Retry all': onDeliveries(qc('retry-all')),
  'Give up': onDeliveries(qc('action-give-up'), type({ reason: 'No such mailbox.' }), qc('confirm-give-up')),
  'Comment on a field': onComment(
    `#panel-metadata ${qc('comment-on-field')}`,
    type({ body: 'Why this?' }),
    qc('send-comment'),
  ),
  'Reply to a comment': onComment(qc('reply-to-comment'), type({ body: 'Shortened.' }), qc('send-comment')),
  'Resolve and reopen a comment': {
    ...onComment(qc('resolve-comment'), qc('reopen-comment')),
    posts: 2,
  },
  'Retry selected': onDeliveries(tickAll, qc('retry-chosen')),
  'Give up selected': onDeliveries(
    tickAll,
    qc('give-up-chosen'),
    type({ reason: 'No such mailbox.' }),
    qc('confirm-give-up'),
  ),
  'Scan for broken links': {
    ...onPage('editor', '/admin/broken-links', qc('scan-links')),
    within: withArticles,
  },

  'Add a sponsor': onPage('lead', '/admin/sponsors/new', type(sponsorFields), '[data-save]'),
  'Save a sponsor': {
    as: 'lead',
    start: async ({ given }) => [
      `/admin/sponsors/${(await given.sponsor()).id}`,
      type({ fee: '90' }),
      '[data-save]',
    ],
  },
  'Make a sponsor’s private link': {
    as: 'lead',
    start: async ({ given }) => [`/admin/sponsors/${(await given.sponsor()).id}`, button('/portal-link')],
  },
  'End a sponsor’s private link': {
    as: 'lead',
    async start({ given, lead }) {
      const url = `/admin/sponsors/${(await given.sponsor()).id}`
      ok(await lead.post(`${url}/portal-link`))
      return [url, button('/portal-link/end'), yes]
    },
  },
  'Upload and remove a logo': {
    as: 'lead',
    posts: 2,
    async start({ given }) {
      const logo = { name: 'logo.jpg', mimeType: 'image/jpeg', buffer: await makeImage() }
      const choose = (page) => page.setInputFiles('[name="file"]', logo)
      return [
        `/admin/sponsors/${(await given.sponsor()).id}`,
        choose,
        button('/logo'),
        '[form="remove-logo"]',
      ]
    },
  },
  'Import a sheet': {
    as: 'editor',
    posts: 2,
    async start() {
      const sheet = { name: 'guides.csv', mimeType: 'text/csv', buffer: Buffer.from('slug\npricing') }
      async function check(page) {
        await page.setInputFiles(qc('import-files'), sheet)
        await page.waitForSelector(qc('import-confirm'))
      }
      return ['/admin/import', check, qc('import-confirm')]
    },
  },
  'Save the site': onPage('superAdmin', '/admin/site', type({ organisation: 'Example' }), '[data-save]'),
  'Upload and remove the site’s logo': {
    as: 'superAdmin',
    posts: 2,
    async start() {
      const logo = { name: 'logo.jpg', mimeType: 'image/jpeg', buffer: await makeImage() }
      const choose = (page) => page.setInputFiles('[name="file"]', logo)
      return ['/admin/site', choose, button('/logo'), '[form="remove-logo"]']
    },
  },
  ...terms('category', '/admin/categories'),
  ...terms('topic', '/admin/topics'),

  Invite: onPage(
    'superAdmin',
    '/admin/accounts',
    type({ name: 'New Editor', email: 'new@example.com' }),
    '#invite [type="submit"]',
  ),
  'Change a role': onAccount(null, (page) => page.selectOption('[name="role"]', 'reviewer'), '[data-save]'),
  'Send a link': onAccount(null, qc('account-send-link')),
  'End an account’s sessions': onAccount(null, qc('account-end-sessions')),
  Deactivate: onAccount(null, qc('account-deactivate'), yes),
  Reactivate: onAccount(
    ({ superAdmin }, url) => superAdmin.post(`${url}/deactivate`),
    qc('account-reactivate'),
  ),
  'Reset two-step sign-in': onAccount(({ editor }) => enrol(editor), qc('account-reset-totp'), yes),

  'Save the profile': onPage('editor', '/admin/profile', type({ name: 'Renamed Editor' }), '[data-save]'),
  'Change the password': onPage(
    'editor',
    '/admin/profile',
    passwordIn('password-form'),
    type({ newPassword, repeatPassword: newPassword }),
    button('/password'),
  ),
  'End a session': {
    as: 'editor',
    async start(world) {
      for (const _ of ['phone', 'laptop']) await signIn(world, world.editor.admin.email)
      return ['/admin/profile', passwordIn('sessions-form'), `${qc('session-row')} button`]
    },
  },
  'Turn two-step sign-in on': onPage(
    'editor',
    '/admin/profile/two-step',
    async (page) => type({ code: codeFor(await page.textContent(qc('totp-secret'))) })(page),
    type({ currentPassword: password }),
    button('/two-step'),
  ),
  'Make new recovery codes': withTwoStep(button('/recovery-codes')),
  'Turn two-step sign-in off': withTwoStep('[formaction$="/off"]'),
  'Link a staff account': {
    ...onPage('editor', '/admin/profile', passwordIn('sso-form'), button('/sso/link')),
    within: (work) => withProvider({}, work),
  },
  'Unlink one’s staff account': {
    as: 'editor',
    within: (work) => withProvider({}, work),
    async start(world) {
      await linkFromProfile(world, world.editor, 'staff-1')
      return ['/admin/profile', passwordIn('sso-form'), button('/sso/unlink')]
    },
  },
  'Unlink someone’s staff account': {
    ...onAccount((world) => linkFromProfile(world, world.editor, 'staff-1'), qc('account-unlink'), yes),
    within: (work) => withProvider({}, work),
  },
  'Make and revoke a token': {
    ...onPage('editor', '/admin/tokens', type({ name: 'Import' }), qc('make-token'), qc('revoke-token'), yes),
    posts: 2,
  },
  'Sign out': onPage('editor', '/admin', qc('sign-out')),

  'Sign in with a code': {
    posts: 2,
    async start({ editor }) {
      const [code] = (await enrol(editor)).recoveryCodes
      const next = 'main [type="submit"]'
      return ['/admin/login', type({ email: editor.admin.email, password }), next, type({ code }), next]
    },
  },
  'Ask for a password link': onPage(
    null,
    '/admin/forgot-password',
    type({ email: 'editor@example.com' }),
    'main [type="submit"]',
  ),
  'Choose a password': {
    async start(world) {
      const { email } = world.editor.admin
      ok(await world.visitor.post('/admin/forgot-password', { email }))
      const link = await emailedLink(world, email)
      return [link, type({ newPassword, repeatPassword: newPassword }), 'main [type="submit"]']
    },
  },
  'Sign in by an operator’s link': {
    start: async ({ app, editor }) => [
      await makeSignInLink(app, editor.admin, { unlink: false }),
      'main [type="submit"]',
    ],
  },
  'Set up': {
    within: (work) => withWorld({ hasStaff: false }, work),
    start: async ({ app }) => [
      await setupLink(app),
      (page) => page.uncheck('[name="samples"]'),
      type({ name: 'First Admin', email: 'owner@example.com', password, repeatPassword: password }),
      'main [type="submit"]',
    ],
  },
}
