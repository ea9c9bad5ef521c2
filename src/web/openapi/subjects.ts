import { accounts, profile } from './accounts.ts'
import { downloads } from './downloads.ts'
import { files } from './files.ts'
import { audit, history } from './history.ts'
import { leads } from './leads.ts'
import type { Subject } from './operation.ts'
import { outbox } from './outbox.ts'
import { overview } from './overview.ts'
import { health, publicSite } from './public-site.ts'
import { comments, review } from './review.ts'
import { sheets } from './sheets.ts'
import { signIn } from './sign-in.ts'
import { site } from './site.ts'
import { sponsorPage, sponsors } from './sponsors.ts'
import { taxonomy } from './taxonomy.ts'
import { tokens } from './tokens.ts'
import { uploads } from './uploads.ts'
import { workflow } from './workflow.ts'

/** In the order of the document. */
export const subjects: Subject[] = [
  files,
  uploads,
  workflow,
  history,
  review,
  comments,
  sheets,
  leads,
  sponsors,
  taxonomy,
  site,
  outbox,
  overview,
  audit,
  accounts,
  profile,
  tokens,
  signIn,
  publicSite,
  downloads,
  sponsorPage,
  health,
]
