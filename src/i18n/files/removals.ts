import { wording } from '../wording.ts'

export const removalWording = wording({
  en: {
    intro: 'Only plain text is kept.',
    removed: (field: string, pieces: string) => `Removed from ${field}: ${pieces}.`,
    andMore: (pieces: string, count: string) => `${pieces} and ${count} more`,
  },
  ar: {
    intro: 'يُحفظ النص العادي فقط.',
    removed: (field, pieces) => `حُذف من ${field}: ${pieces}.`,
    andMore: (pieces, count) => `${pieces} وغيرها (${count})`,
  },
  fr: {
    intro: 'Seul le texte brut est conservé.',
    removed: (field, pieces) => `Retiré du champ ${field}\u00a0: ${pieces}.`,
    andMore: (pieces, count) => `${pieces} et ${count} de plus`,
  },
})
