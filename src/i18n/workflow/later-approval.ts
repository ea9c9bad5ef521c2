import type { AuditEntry } from '../../domain/history/audit.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Instant } from '../../domain/time.ts'
import { readLaterApproval } from '../../domain/workflow/later-approval.ts'
import { formatDate, formatDateTime, formatTime } from '../format.ts'
import { wording } from '../wording.ts'

export const laterApprovalWording = wording({
  en: {
    title: 'Approve for later',
    utc: 'UTC',
    intro:
      'The file stays under review until then, and is published in your name if it still passes its checks. Any edit or action cancels this.',
    hint: (zone: string) => `In your time zone, ${zone}. Your profile sets it.`,
    done: (when: string) => `Approved for later. It will be published on ${when}.`,
    cancel: 'Call off publishing',
    cancelled: 'Called off. The file is still under review.',
    noneWaits: 'This file is not approved for later, so there is nothing to call off.',
    waits: '“Approve” publishes it now instead. Any edit or other action cancels this.',
    // These become HTML: the name arrives as markup.
    'approval-scheduled': (name: string, when: string) => `${name} approved it to be published on ${when}.`,
    'approval-cancelled': (name: string, when: string) => `${name} cancelled publishing on ${when}.`,
    'approval-failed': (name: string, when: string) =>
      `It could not be published on ${when}, as ${name} had approved.`,
    problems: {
      REVIEWER_DEACTIVATED: 'The reviewer’s account is deactivated.',
      REVIEWER_MAY_NOT_PUBLISH: 'The reviewer’s role does not allow publishing any more.',
      TOKEN_REVOKED: 'The token with which it was approved has been revoked.',
    },
  },
  ar: {
    title: 'اعتماد لموعد لاحق',
    utc: 'بالتوقيت العالمي',
    intro:
      'يبقى الملف قيد المراجعة حتى ذلك الموعد، ثم يُنشر باسمك إن ظل مستوفيًا للشروط. أي تعديل أو إجراء يلغي ذلك.',
    hint: (zone) => `بتوقيت منطقتك ${zone}، وتُضبط من صفحة حسابك.`,
    done: (when) => `اعتُمد لموعد لاحق، وسيُنشر في ${when}.`,
    cancel: 'إلغاء موعد النشر',
    cancelled: 'أُلغي موعد النشر، وما زال الملف قيد المراجعة.',
    noneWaits: 'هذا الملف غير معتمد لموعد لاحق، فليس هناك ما يُلغى.',
    waits: 'زر «اعتماد» ينشره الآن دون انتظار الموعد. أي تعديل أو إجراء آخر يلغي الموعد.',
    'approval-scheduled': (name, when) => `اعتُمد بواسطة ${name} ليُنشر في ${when}.`,
    'approval-cancelled': (name, when) => `أُلغي بواسطة ${name} موعد نشره في ${when}.`,
    'approval-failed': (name, when) => `تعذّر نشره في ${when}، وهو الموعد المعتمد بواسطة ${name}.`,
    problems: {
      REVIEWER_DEACTIVATED: 'حساب المراجع معطّل.',
      REVIEWER_MAY_NOT_PUBLISH: 'لم يعد دور المراجع يسمح بالنشر.',
      TOKEN_REVOKED: 'أُبطل رمز الوصول الذي اعتُمد به الملف.',
    },
  },
  fr: {
    title: 'Approuver pour plus tard',
    utc: 'UTC',
    intro:
      'Le dossier reste en relecture d’ici là, puis il est publié en votre nom s’il passe encore les contrôles. Toute modification ou action annule cette approbation.',
    hint: (zone) => `Dans votre fuseau horaire, ${zone}. Il se règle dans votre profil.`,
    done: (when) => `Approuvé pour plus tard. Il sera publié le ${when}.`,
    cancel: 'Annuler la publication',
    cancelled: 'La publication est annulée. Le dossier reste en relecture.',
    noneWaits: 'Ce dossier n’est pas approuvé pour plus tard : il n’y a rien à annuler.',
    waits:
      '«\u00a0Approuver\u00a0» le publie tout de suite. Toute modification ou autre action annule cette approbation.',
    'approval-scheduled': (name, when) => `${name} a approuvé sa publication pour le ${when}.`,
    'approval-cancelled': (name, when) => `${name} a annulé la publication prévue le ${when}.`,
    'approval-failed': (name, when) =>
      `La publication approuvée par ${name} pour le ${when} n’a pas pu se faire.`,
    problems: {
      REVIEWER_DEACTIVATED: 'Le compte de la personne qui a approuvé est désactivé.',
      REVIEWER_MAY_NOT_PUBLISH: 'Le rôle de la personne qui a approuvé ne permet plus de publier.',
      TOKEN_REVOKED: 'Le jeton qui a servi à l’approuver a été révoqué.',
    },
  },
})

/** A time in the reader's zone, and as much of it in UTC as differs. */
export function inBothZones(lang: Lang, instant: Instant, timeZone: string): string {
  const [own, utc] = [formatDateTime(lang, instant, timeZone), formatDateTime(lang, instant)]
  const label = laterApprovalWording[lang].utc
  if (own === utc) return `${utc} ${label}`
  const isSameDay = formatDate(lang, instant, timeZone) === formatDate(lang, instant)
  return `${own} (${isSameDay ? formatTime(lang, instant) : utc} ${label})`
}

/** An audit row's reason. A person wrote most of them, but that of a failed approval comes in every language. */
export function reasonOf(lang: Lang, entry: AuditEntry): string | null {
  const messages = readLaterApproval(entry).problems.map((problem) => problem.messages[lang])
  return messages.join('\n') || (entry.reason ?? null)
}
