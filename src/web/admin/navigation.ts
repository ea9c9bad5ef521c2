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

interface Group {
  /** The group is folded for anyone whose daily work it is not, unless they are on one of its pages. */
  openFor: Permission | null
  entries: Entry[]
}

const editorial: Entry[] = [
  { section: 'dashboard', href: '/admin', icon: 'layout-dashboard', needs: 'files.edit' },
  { section: 'files', href: filesPath, icon: 'library-big', needs: 'files.edit' },
  { section: 'broken-links', href: '/admin/broken-links', icon: 'unlink', needs: 'files.edit' },
]

const groups: Record<keyof Wording['groups'], Group> = {
  audience: {
    openFor: 'leads.export',
    entries: [
      { section: 'leads', href: '/admin/leads', icon: 'contact', needs: 'leads.read' },
      { section: 'insights', href: '/admin/insights', icon: 'chart-column', needs: 'leads.read' },
      { section: 'deliveries', href: '/admin/deliveries', icon: 'send', needs: 'deliveries.manage' },
    ],
  },
  sponsorship: {
    openFor: 'sponsors.manage',
    entries: [
      { section: 'sponsors', href: '/admin/sponsors', icon: 'handshake', needs: 'sponsors.manage' },
      { section: 'billing', href: '/admin/billing', icon: 'receipt-text', needs: 'sponsors.manage' },
    ],
  },
  settings: {
    openFor: null,
    entries: [
      { section: 'taxonomy', href: '/admin/taxonomy', icon: 'tags', needs: 'taxonomy.manage' },
      { section: 'site', href: '/admin/site', icon: 'palette', needs: 'site.manage' },
      { section: 'accounts', href: '/admin/accounts', icon: 'users', needs: 'accounts.manage' },
      { section: 'audit', href: '/admin/audit', icon: 'scroll-text', needs: 'audit.read' },
      { section: 'mail', href: '/admin/mail', icon: 'inbox', needs: 'mail.read' },
    ],
  },
}

export type MenuLink = Entry & { label: string; isCurrent: boolean }

interface Menu {
  links: MenuLink[]
  groups: { heading: string; isOpen: boolean; links: MenuLink[] }[]
}

export function menuFor(admin: Admin, lang: Lang, current: Section | undefined): Menu {
  const t = layoutWording[lang]
  const linksOf = (entries: Entry[]): MenuLink[] =>
    entries
      .filter((entry) => can(admin, entry.needs))
      .map((entry) => ({ ...entry, label: t.sections[entry.section], isCurrent: entry.section === current }))

  return {
    links: linksOf(editorial),
    groups: Object.entries(groups)
      .map(([name, { openFor, entries }]) => ({
        heading: t.groups[name as keyof typeof groups],
        isOpen:
          (openFor !== null && can(admin, openFor)) || entries.some(({ section }) => section === current),
        links: linksOf(entries),
      }))
      .filter((group) => group.links.length > 0),
  }
}
