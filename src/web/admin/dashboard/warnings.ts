import { erasureRequests } from '../../../db/leads/people.ts'
import { readSite } from '../../../db/site/settings.ts'
import { can } from '../../../domain/accounts/admin.ts'
import { erasureDeadline } from '../../../domain/leads/person.ts'
import { missingControllerFields } from '../../../domain/site/controller.ts'
import type { Instant } from '../../../domain/time.ts'
import { dashboardWording } from '../../../i18n/admin/dashboard.ts'
import { formatDate, formatList, formatSize } from '../../../i18n/format.ts'
import { siteFields } from '../../../i18n/site/settings.ts'
import { type DiskSpace, isLow } from '../../../services/disk-space.ts'
import type { AdminContext } from '../../env.ts'

/** What is wrong with the installation. A full disk stops everyone's work; the rest shows to those who can mend it. */
export interface Warnings {
  lowDisk: DiskSpace | null
  /** The earliest first. */
  erasureDeadlines: Instant[]
  missingControllerFields: string[]
}

export async function readWarnings({ var: { app, admin } }: AdminContext): Promise<Warnings> {
  const disk = await app.disk()
  const requests = can(admin, 'records.erase') ? await erasureRequests(app.db) : []
  return {
    lowDisk: disk && isLow(disk) ? disk : null,
    erasureDeadlines: requests.flatMap(({ erasureAskedAt }) =>
      erasureAskedAt ? erasureDeadline(erasureAskedAt) : [],
    ),
    missingControllerFields: can(admin, 'site.manage') ? missingControllerFields(await readSite(app.db)) : [],
  }
}

type Shown = Views['admin/dashboard/dashboard']['warnings'][number]

function diskWarning({ var: { lang } }: AdminContext, disk: DiskSpace | null): Shown | null {
  if (!disk) return null
  const t = dashboardWording[lang].lowDisk
  const text = t.text(formatSize(lang, disk.freeBytes), formatSize(lang, disk.sizeBytes))
  return { qc: 'low-disk', tone: 'warning', title: t.title, text, link: null }
}

function erasureWarning({ var: { app, admin, lang } }: AdminContext, deadlines: Instant[]): Shown | null {
  const [first] = deadlines
  if (!first) return null
  const t = dashboardWording[lang].erasure
  const isLate = first < app.clock.now()
  return {
    qc: 'erasure-requests',
    tone: isLate ? 'danger' : 'warning',
    title: t.title(deadlines.length),
    text: (isLate ? t.late : t.due)(formatDate(lang, first, admin.timeZone)),
    link: { href: '/admin/leads', label: t.link },
  }
}

function controllerWarning({ var: { lang } }: AdminContext, missing: string[]): Shown | null {
  if (missing.length === 0) return null
  const t = dashboardWording[lang].controller
  const text = t.text(
    formatList(
      lang,
      missing.map((field) => siteFields[lang][field] ?? field),
    ),
  )
  return {
    qc: 'controller-missing',
    tone: 'info',
    title: t.title,
    text,
    link: { href: '/admin/site', label: t.link },
  }
}

export function shownWarnings(c: AdminContext, warnings: Warnings): Shown[] {
  return [
    diskWarning(c, warnings.lowDisk),
    erasureWarning(c, warnings.erasureDeadlines),
    controllerWarning(c, warnings.missingControllerFields),
  ].filter((warning) => warning !== null)
}
