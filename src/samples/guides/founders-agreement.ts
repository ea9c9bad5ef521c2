import type { Guide } from '../guide.ts'

export const foundersAgreement: Guide = {
  slug: 'the-co-founder-agreement',
  category: 'legal',
  topics: ['early-stage', 'equity', 'compliance'],
  readingTimeMinutes: 15,
  en: {
    title: 'The co-founder agreement',
    subtitle: 'Settle shares, roles and departures while you still agree about everything.',
    description:
      'The easiest time to discuss a break-up is before there is anything to divide. This file lists the questions that co-founders put off, the usual answers to each, and what to bring to a lawyer so that one meeting is enough.',
    points: [
      [
        'Split shares by the work ahead, not the idea behind',
        'Most of the value is still to be built. Talk about time, risk and responsibility over the next four years before you talk percentages.',
      ],
      [
        'Earn shares over time, founders included',
        'Vesting protects those who stay. Four years with a one-year cliff is a common starting point; ask how it is done where you incorporate.',
      ],
      [
        'Put the code and the brand in the company’s name',
        'Work done before incorporation belongs to whoever did it. Assign it in writing, along with domains and accounts.',
      ],
      [
        'Agree how a deadlock ends',
        'Give each area one person who decides, and name someone you both trust for the rest. Write down how a leaver’s shares are priced.',
      ],
    ],
  },
  ar: {
    title: 'اتفاقية الشركاء المؤسسين',
    subtitle: 'احسموا الحصص والأدوار وشروط المغادرة وأنتم ما زلتم متفقين على كل شيء.',
    description:
      'أسهل وقت للحديث عن الانفصال هو قبل أن يوجد ما يُقتسم. يعرض هذا الملف الأسئلة التي يؤجلها الشركاء المؤسسون، والإجابات المعتادة عن كل منها، وما ينبغي أن تحمله إلى المحامي ليكفيك اجتماع واحد.',
    points: [
      [
        'وزّعوا الحصص بحسب العمل القادم لا بحسب الفكرة',
        'معظم القيمة لم يُبنَ بعد. تحدثوا عن الوقت والمخاطرة والمسؤولية في السنوات الأربع المقبلة قبل الحديث عن النسب.',
      ],
      [
        'اجعلوا استحقاق الأسهم تدريجيًا حتى للمؤسسين',
        'الاستحقاق التدريجي يحمي من يبقى. الشائع أربع سنوات لا يُستحق شيء قبل تمام أولاها، فاسألوا عن المعمول به في بلد التأسيس.',
      ],
      [
        'سجّلوا البرمجيات والعلامة باسم الشركة',
        'ما أُنجز قبل التأسيس ملك لمن أنجزه. انقلوا ملكيته كتابةً، ومعه النطاقات والحسابات.',
      ],
      [
        'اتفقوا على طريقة حسم الخلاف',
        'اجعلوا لكل مجال صاحب قرار واحدًا، وسمّوا لما سواه شخصًا تثقون به. واكتبوا كيف تُسعَّر أسهم من يغادر.',
      ],
    ],
  },
  fr: {
    title: 'Le pacte entre cofondateurs',
    subtitle: 'Régler les parts, les rôles et les départs tant que vous êtes d’accord sur tout.',
    description:
      'Le meilleur moment pour parler de séparation, c’est avant d’avoir quoi que ce soit à partager. Ce dossier recense les questions que les associés repoussent, les réponses d’usage et ce qu’il faut apporter à l’avocat pour qu’un seul rendez-vous suffise.',
    points: [
      [
        'Répartir le capital selon le travail à venir',
        'L’essentiel de la valeur reste à construire. Parlez du temps, du risque et des responsabilités des quatre prochaines années avant de parler de pourcentages.',
      ],
      [
        'Acquérir ses parts progressivement, fondateurs compris',
        'L’acquisition progressive protège ceux qui restent. Quatre ans avec un palier d’un an est un point de départ courant, à vérifier dans votre pays.',
      ],
      [
        'Mettre le code et la marque au nom de la société',
        'Ce qui précède l’immatriculation appartient à son auteur. Cédez-le par écrit, avec les noms de domaine et les comptes.',
      ],
      [
        'Prévoir comment sortir d’un blocage',
        'Confiez chaque domaine à un seul décideur et désignez un tiers de confiance pour le reste. Fixez le prix des parts de celui qui s’en va.',
      ],
    ],
  },
}
