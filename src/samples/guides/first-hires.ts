import type { Guide } from '../guide.ts'

export const firstHires: Guide = {
  slug: 'hiring-your-first-ten-people',
  category: 'hiring',
  topics: ['team-building', 'early-stage'],
  readingTimeMinutes: 17,
  en: {
    title: 'Hiring your first ten people',
    subtitle: 'A fair, fast process for the hires who will set the tone for all the others.',
    description:
      'Your first ten colleagues will interview the next hundred. This file shows how to define a role by its results, find people who are not looking, judge them on real work, and make an offer that a larger company cannot copy.',
    points: [
      [
        'Describe the role by its first-year results',
        'Write three things that will be true in a year if the hire succeeds. If you cannot, you are not ready to hire.',
      ],
      [
        'Reach people who are not looking',
        'Ask everyone you respect for the best person they have worked with. Write to each yourself, and say why you chose them.',
      ],
      [
        'Judge every candidate on the same real task',
        'Use a short, paid exercise taken from the job. Score it alone before you compare notes with the other interviewers.',
      ],
      [
        'Call references with precise questions',
        'Ask what the person did, where they needed help, and how to get their best work. Listen for what is left unsaid.',
      ],
      [
        'Plan the first thirty days before day one',
        'Prepare the accounts, a companion and one small thing to deliver in the first week. Talk at the end of every week.',
      ],
    ],
  },
  ar: {
    title: 'توظيف أول عشرة أشخاص',
    subtitle: 'خطوات عادلة وسريعة لاختيار من سيرسمون ثقافة الشركة لكل من يأتي بعدهم.',
    description:
      'زملاؤك العشرة الأوائل هم من سيختارون المئة التالية. يبيّن هذا الملف كيف تصف الوظيفة بنتائجها، وتصل إلى من لا يبحثون عن عمل، وتقيّمهم بمهمة حقيقية، وتقدّم عرضًا لا تستطيع شركة كبيرة تقليده.',
    points: [
      [
        'صِف الوظيفة بنتائج عامها الأول',
        'اكتب ثلاثة أمور ستتحقق بعد عام إذا نجح الموظف. إن لم تستطع فلم يحن وقت التوظيف بعد.',
      ],
      [
        'تواصل مع من لا يبحثون عن عمل',
        'اسأل كل من تقدّره عن أفضل شخص عمل معه. راسل كل واحد بنفسك، وأخبره لماذا اخترته.',
      ],
      [
        'قيّم جميع المرشحين بالمهمة الحقيقية نفسها',
        'استخدم تمرينًا قصيرًا مدفوع الأجر من صميم العمل. ضع تقييمك منفردًا قبل أن تناقش بقية المقيّمين.',
      ],
      [
        'اسأل المعرِّفين أسئلة محددة',
        'اسأل عما أنجزه المرشح، وأين احتاج إلى مساعدة، وكيف يقدّم أفضل ما عنده. وانتبه لما لا يُقال.',
      ],
      [
        'خطّط للأيام الثلاثين الأولى قبل أن تبدأ',
        'جهّز الحسابات وزميلًا مرافقًا ومهمة صغيرة تُنجز في الأسبوع الأول. وتحدثا في نهاية كل أسبوع.',
      ],
    ],
  },
  fr: {
    title: 'Recruter ses dix premiers salariés',
    subtitle: 'Une méthode juste et rapide pour choisir ceux qui donneront le ton à tous les autres.',
    description:
      'Vos dix premiers collègues recruteront les cent suivants. Ce dossier montre comment définir un poste par ses résultats, approcher ceux qui ne cherchent pas, les évaluer sur un travail réel et faire une offre qu’un grand groupe ne peut pas copier.',
    points: [
      [
        'Décrire le poste par les résultats de sa première année',
        'Écrivez trois choses qui seront vraies dans un an si le recrutement réussit. Si vous n’y arrivez pas, il est trop tôt pour recruter.',
      ],
      [
        'Approcher ceux qui ne cherchent pas',
        'Demandez aux gens que vous estimez qui fut leur meilleur collègue. Écrivez vous-même à chacun en expliquant votre choix.',
      ],
      [
        'Évaluer tous les candidats sur le même cas réel',
        'Proposez un exercice court et rémunéré, tiré du poste. Notez-le seul avant d’en parler aux autres évaluateurs.',
      ],
      [
        'Prendre des références avec des questions précises',
        'Demandez ce que la personne a accompli, où elle a eu besoin d’aide et ce qui la fait progresser. Écoutez aussi les silences.',
      ],
      [
        'Préparer les trente premiers jours avant l’arrivée',
        'Prévoyez les accès, un parrain et une petite réalisation pour la première semaine. Faites le point chaque fin de semaine.',
      ],
    ],
  },
}
