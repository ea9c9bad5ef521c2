import type { Guide } from '../guide.ts'

export const firstCustomers: Guide = {
  slug: 'your-first-hundred-customers',
  category: 'growth',
  topics: ['early-stage', 'sales', 'marketing'],
  readingTimeMinutes: 12,
  en: {
    title: 'Your first hundred customers',
    subtitle: 'Find them one at a time, learn from each, and notice when a channel starts to repeat.',
    description:
      'Nobody’s first customers come from a funnel. They come from conversations that the founder starts. This file shows how to choose a narrow group, reach it by hand, and turn what you hear into a way of selling that someone else can repeat.',
    points: [
      [
        'Choose a group narrow enough to list by name',
        'If you cannot write down fifty buyers, the group is still too wide. Narrow it by trade, size and city until you can.',
      ],
      [
        'Write a first message that earns a reply',
        'Show that you know their facts, name one problem and ask one question. Leave the product tour for the call.',
      ],
      [
        'Set up every early customer yourself',
        'Sit beside them through the first use and note each hesitation. Those notes are your product plan for the month.',
      ],
      [
        'Spot the channel that deserves a budget',
        'Record how each customer found you. When one source brings three in a row who stay, double your effort there.',
      ],
    ],
  },
  ar: {
    title: 'أول مئة عميل لشركتك',
    subtitle: 'اعثر عليهم واحدًا واحدًا، وتعلّم من كل منهم، وانتبه حين تبدأ قناة بتكرار نجاحها.',
    description:
      'لا يأتي العملاء الأوائل من الحملات الإعلانية، بل من محادثات يبدؤها المؤسس بنفسه. يبيّن هذا الملف كيف تختار شريحة ضيقة، وتصل إليها مباشرة، وتحوّل ما تسمعه إلى طريقة بيع يستطيع غيرك تكرارها.',
    points: [
      [
        'اختر شريحة ضيقة تستطيع سرد أفرادها بالاسم',
        'إن لم تستطع كتابة أسماء خمسين مشتريًا فالشريحة ما زالت واسعة. ضيّقها بحسب النشاط والحجم والمدينة.',
      ],
      [
        'اكتب رسالة أولى تستحق الرد',
        'أظهر أنك تعرف وضعهم، واذكر مشكلة واحدة، واطرح سؤالًا واحدًا. اترك عرض المنتج للمكالمة.',
      ],
      [
        'رافق كل عميل مبكر بنفسك',
        'اجلس بجانبه في أول استخدام ودوّن كل لحظة تردد. هذه الملاحظات هي خطة منتجك لهذا الشهر.',
      ],
      [
        'اكتشف القناة التي تستحق ميزانية',
        'سجّل كيف وصل إليك كل عميل. حين يأتيك مصدر واحد بثلاثة عملاء متتالين يبقون معك، ضاعف جهدك فيه.',
      ],
    ],
  },
  fr: {
    title: 'Vos cent premiers clients',
    subtitle: 'Les trouver un par un, apprendre de chacun et repérer le canal qui commence à fonctionner.',
    description:
      'Les premiers clients ne sortent jamais d’un tunnel de vente. Ils naissent de conversations que le fondateur engage lui-même. Ce dossier montre comment choisir une cible étroite, l’aborder directement et en tirer une méthode que d’autres pourront reprendre.',
    points: [
      [
        'Choisir une cible assez étroite pour en dresser la liste',
        'Si vous ne pouvez pas nommer cinquante acheteurs, la cible est trop large. Resserrez-la par métier, par taille et par ville.',
      ],
      [
        'Écrire un premier message qui mérite une réponse',
        'Montrez que vous connaissez leur facts, citez un problème et posez une question. Gardez la démonstration pour l’appel.',
      ],
      [
        'Accompagner soi-même chacun des premiers clients',
        'Assistez à leur première utilisation et notez chaque hésitation. Ces notes sont votre feuille de route du mois.',
      ],
      [
        'Repérer le canal qui mérite un budget',
        'Notez comment chaque client vous a connu. Quand une source en amène trois de suite qui restent, redoublez d’efforts de ce côté.',
      ],
    ],
  },
}
