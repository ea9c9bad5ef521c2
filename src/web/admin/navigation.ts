import { type Admin, can, type Permission } from '../../domain/accounts/admin.ts'
import type { Lang } from '../../domain/lang.ts'
import { layoutWording } from '../../i18n/admin/layout.ts'
import { filesPath } from './paths.ts'

type Wording = (typeof layoutWording)['en']
type Listed = keyof Wording['sections']

/** The part of the menu that a page belongs to. */
export type Section = Listed | 'profile'

interface Entry {
  section: Listed
  href: string
  icon: string
  needs: Permission
}

const groups: Record<keyof Wording['groups'], Entry[]> = {
  editorial: [
    { section: 'dashboard', href: '/admin', icon: 'layout-dashboard', needs: 'files.edit' },
    { section: 'files', href: filesPath, icon: 'library-big', needs: 'files.edit' },
    { section: 'broken-links', href: '/admin/broken-links', icon: 'unlink', needs: 'files.edit' },
  ],
  partners: [
    { section: 'leads', href: '/admin/leads', icon: 'contact', needs: 'leads.read' },
    { section: 'insights', href: '/admin/insights', icon: 'chart-column', needs: 'leads.read' },
    { section: 'deliveries', href: '/admin/deliveries', icon: 'send', needs: 'deliveries.manage' },
    { section: 'sponsors', href: '/admin/sponsors', icon: 'handshake', needs: 'sponsors.manage' },
    { section: 'billing', href: '/admin/billing', icon: 'receipt-text', needs: 'sponsors.manage' },
  ],
  settings: [
    { section: 'taxonomy', href: '/admin/taxonomy', icon: 'tags', needs: 'taxonomy.manage' },
    { section: 'site', href: '/admin/site', icon: 'palette', needs: 'site.manage' },
    { section: 'accounts', href: '/admin/accounts', icon: 'users', needs: 'accounts.manage' },
    { section: 'audit', href: '/admin/audit', icon: 'scroll-text', needs: 'audit.read' },
    { section: 'mail', href: '/admin/mail', icon: 'inbox', needs: 'mail.read' },
  ],
}

interface MenuGroup {
  heading: string
  links: (Entry & { label: string; isCurrent: boolean })[]
}

export function menuFor(admin: Admin, lang: Lang, current: Section | undefined): MenuGroup[] {
  const t = layoutWording[lang]
  return Object.entries(groups)
    .map(([name, entries]) => ({
      heading: t.groups[name as keyof typeof groups],
      links: entries
        .filter((entry) => can(admin, entry.needs))
        .map((entry) => ({
          ...entry,
          label: t.sections[entry.section],
          isCurrent: entry.section === current,
        })),
    }))
    .filter((group) => group.links.length > 0)
}
