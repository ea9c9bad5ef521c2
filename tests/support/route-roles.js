const file = '/admin/founder-files/:ref'
const posts = (base, ends) => ends.map((end) => `POST ${base}/${end}`)
const gets = (base, ends) => ends.map((end) => `GET ${base}/${end}`)
const terms = (base) => [
  ...gets(base, ['new', ':ref']),
  ...posts(base, [':ref', ':ref/delete']),
  `POST ${base}`,
  `PATCH ${base}/:ref`,
  `DELETE ${base}/:ref`,
]

/** Every route of the control panel, under the lowest role that may use it. Add a new route here. */
export const routeRoles = {
  anyone: [
    ...gets('/admin', ['login', 'login/code', 'forgot-password', 'password', 'setup']),
    ...posts('/admin', ['login', 'login/code', 'forgot-password', 'password', 'setup', 'logout']),
    ...gets('/admin/login', ['sso', 'sso/callback', 'link']),
    'POST /admin/login/link',
  ],
  editor: [
    'GET /admin',
    ...gets('/admin', [
      'founder-files',
      'founder-files/new',
      'insights',
      'leads',
      'leads/:id',
      'leads/:id/copy',
      'broken-links',
      'profile',
      'profile/two-step',
    ]),
    ...posts('/admin', ['founder-files', 'broken-links/scan', 'profile']),
    ...posts('/admin/profile', [
      'password',
      'end-sessions',
      'two-step',
      'two-step/recovery-codes',
      'two-step/off',
      'sso/link',
      'sso/unlink',
    ]),
    `GET ${file}`,
    `POST ${file}`,
    `PATCH ${file}`,
    `DELETE ${file}/presence`,
    ...gets(file, ['tabs/:tab', 'archive', 'history', 'review', 'preview/:lang', 'leads', 'leads/rows']),
    ...gets(file, ['cover/:version', 'og-image/:version', 'pdf/:lang/:version']),
    ...posts(file, ['submit-for-review', 'withdraw', 'revise', 'archive', 'restore', 'dismiss-banner']),
    ...posts(file, ['presence', 'translations/:key/confirm', 'history/:id/undo']),
    ...posts(file, ['cover', 'og-image', 'og-image/remove']),
    ...['en', 'ar', 'fr'].flatMap((lang) => posts(file, [`pdf/${lang}`, `pdf/${lang}/:version/restore`])),
  ],
  reviewer: [`GET ${file}/reject`, ...posts(file, ['pickup', 'approve', 'reject'])],
  'editorial-lead': [
    `GET ${file}/leads.csv`,
    ...gets('/admin', [
      'deliveries',
      'deliveries/:id/give-up',
      'leads.csv',
      'billing',
      'billing.csv',
      'taxonomy',
      'sponsors',
    ]),
    ...posts('/admin', ['deliveries/retry', 'deliveries/:id/retry', 'deliveries/:id/give-up', 'sponsors']),
    ...gets('/admin/sponsors', ['new', ':id', ':id/report']),
    ...posts('/admin/sponsors', [':id', ':id/logo', ':id/logo/remove']),
    'PATCH /admin/sponsors/:id',
    ...terms('/admin/categories'),
    ...terms('/admin/topics'),
  ],
  'super-admin': [
    ...gets('/admin', ['mail', 'mail/:key', 'mail/:key/attachments/:index', 'accounts', 'accounts/:id']),
    'GET /admin/site',
    'PATCH /admin/site',
    ...posts('/admin', ['site', 'site/logo', 'site/logo/remove']),
    'POST /admin/accounts',
    ...posts('/admin/accounts/:id', [
      'role',
      'deactivate',
      'reactivate',
      'send-link',
      'reset-totp',
      'unlink',
      'end-sessions',
    ]),
  ],
}
