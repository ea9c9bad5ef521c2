import type { AdminEvent } from '../../domain/audit/admin-log.ts'
import { wording } from '../wording.ts'

type Sentence = (name: string) => string

const en = {
  // The sentences become HTML: the name arrives as markup.
  events: {
    created: (name: string) => `${name} added it.`,
    deleted: (name: string) => `${name} deleted it.`,
    'leads-exported': (name: string) => `${name} exported leads.`,
    'portal-link-made': (name: string) => `${name} made a link to its private page.`,
    'portal-link-ended': (name: string) => `${name} ended the link to its private page.`,
    'portal-exported': (_name: string) => 'Its leads were exported from its private page.',
  } satisfies Record<Exclude<AdminEvent, 'field-change'>, Sentence>,
}

export const auditWording = wording({
  en,
  ar: {
    events: {
      created: (name) => `أُضيف بواسطة ${name}.`,
      deleted: (name) => `حُذف بواسطة ${name}.`,
      'leads-exported': (name) => `صُدّرت قائمة العملاء المحتملين بواسطة ${name}.`,
      'portal-link-made': (name) => `أُنشئ رابط لصفحته الخاصة بواسطة ${name}.`,
      'portal-link-ended': (name) => `أُلغي رابط صفحته الخاصة بواسطة ${name}.`,
      'portal-exported': () => 'صُدّرت قائمة عملائه المحتملين من صفحته الخاصة.',
    },
  },
  fr: {
    events: {
      created: (name) => `Ajout par ${name}.`,
      deleted: (name) => `Suppression par ${name}.`,
      'leads-exported': (name) => `${name} a exporté des contacts.`,
      'portal-link-made': (name) => `${name} a créé un lien vers sa page privée.`,
      'portal-link-ended': (name) => `${name} a désactivé le lien vers sa page privée.`,
      'portal-exported': () => 'Ses contacts ont été exportés depuis sa page privée.',
    },
  },
})
