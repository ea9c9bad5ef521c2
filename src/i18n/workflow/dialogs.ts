import { wording } from '../wording.ts'

export const workflowDialogWording = wording({
  en: {
    reject: {
      title: 'Reject file?',
      intro: 'The file goes back to its editors, with your comment at the top of the edit screen.',
      comment: 'What needs to change?',
      hint: (min: number) => `At least ${min} characters.`,
      unsaved:
        'You have unsaved changes. Rejecting does not save them: they stay on the form, and you can save them afterwards.',
      confirm: 'Reject file',
    },
    archive: {
      title: 'Archive file?',
      status: 'status:',
      archived: 'archived',
      effects: 'What archive does',
      gone: (days: number) =>
        `The public URL answers HTTP 410 Gone immediately, for ${days} days, and 404 from then on. The file leaves the listings, RSS and the sitemap.`,
      kept: 'Nothing is deleted. The database row is preserved, and so is every related row: languages, topics, learning points, leads and the audit log.',
      restore: (days: number) =>
        `For ${days} days you can restore the file as a draft, with no questions asked. After ${days} days, the Restore button disappears.`,
      acknowledgements: 'Required acknowledgements',
      acknowledgeRemoval:
        'I understand that the public page goes away now, and leaves the listings, the feed and the sitemap.',
      acknowledgeRestoreWindow: (days: number) =>
        `I understand that lead capture and sponsor routing stop, and that Restore is possible for ${days} days only.`,
      revokeLinks: 'Revoke emailed links',
      revokeHint: 'Optional. Download links that leads already have stop working for good.',
      reason: 'Optional reason (audit log)',
      reasonHint: 'Free text. It is stored in the audit log, and shown on the History tab.',
      unsaved:
        'You have unsaved changes. The file will be archived without them. Text that you typed stays on the screen, so that you can copy it.',
      saveFirst: 'Save them first',
      unsavedLost:
        'You have unsaved changes, and nothing has been saved. If you go on, they are lost, so copy any text that you need.',
      goOn: 'Go on to Archive',
      confirm: 'Archive file',
    },
  },
  ar: {
    reject: {
      title: 'رفض الملف؟',
      intro: 'يعود الملف إلى المحررين، ويظهر تعليقك أعلى شاشة التحرير.',
      comment: 'ما الذي يجب تعديله؟',
      hint: (min) => `${min} حرفًا على الأقل.`,
      unsaved: 'لديك تغييرات غير محفوظة. الرفض لا يحفظها: تبقى في النموذج، ويمكنك حفظها بعده.',
      confirm: 'رفض الملف',
    },
    archive: {
      title: 'أرشفة الملف؟',
      status: 'الحالة:',
      archived: 'مؤرشف',
      effects: 'ماذا تفعل الأرشفة',
      gone: (days) =>
        `يردّ الرابط العام فورًا بالرمز HTTP 410 لمدة ${days} يومًا، ثم بالرمز 404. ويختفي الملف من القوائم وخلاصة RSS وخريطة الموقع.`,
      kept: 'يبقى الملف في قاعدة البيانات مع كل ما يتصل به (اللغات والمواضيع ونقاط التعلّم والعملاء المحتملون وسجل التدقيق). لا يُحذف شيء.',
      restore: (days) =>
        `يمكنك استعادة الملف مسودةً خلال ${days} يومًا دون أي تبرير. وبعد ${days} يومًا يختفي زر الاستعادة.`,
      acknowledgements: 'إقرارات مطلوبة',
      acknowledgeRemoval: 'أُدرك أن الصفحة العامة ستُزال الآن، وستخرج من القوائم والخلاصة وخريطة الموقع.',
      acknowledgeRestoreWindow: (days) =>
        `أُدرك أن جمع العملاء المحتملين وتحويلهم إلى الراعي سيتوقفان، وأن الاستعادة ممكنة خلال ${days} يومًا فقط.`,
      revokeLinks: 'إلغاء الروابط المرسلة',
      revokeHint: 'اختياري. تتوقف نهائيًا روابط التنزيل التي وصلت إلى العملاء المحتملين.',
      reason: 'السبب، وهو اختياري (سجل التدقيق)',
      reasonHint: 'نص حر. يُحفظ في سجل التدقيق، ويظهر في تبويب السجل.',
      unsaved:
        'لديك تغييرات غير محفوظة، وسيُؤرشف الملف من دونها. يبقى النص الذي كتبته على الشاشة لتتمكن من نسخه.',
      saveFirst: 'احفظها أولًا',
      unsavedLost: 'لديك تغييرات غير محفوظة، ولم يُحفظ شيء. ستضيع إن تابعت، فانسخ ما تحتاج إليه من نص.',
      goOn: 'المتابعة إلى الأرشفة',
      confirm: 'أرشفة الملف',
    },
  },
  fr: {
    reject: {
      title: 'Refuser le dossier ?',
      intro: 'Le dossier retourne aux rédacteurs, avec votre commentaire en haut de l’écran de modification.',
      comment: 'Que faut-il changer ?',
      hint: (min) => `Au moins ${min} caractères.`,
      unsaved:
        'Vous avez des modifications non enregistrées. Le refus ne les enregistre pas : elles restent dans le formulaire, et vous pourrez les enregistrer ensuite.',
      confirm: 'Refuser le dossier',
    },
    archive: {
      title: 'Archiver le dossier ?',
      status: 'statut :',
      archived: 'archivé',
      effects: 'Ce que fait l’archivage',
      gone: (days) =>
        `L’adresse publique répond aussitôt HTTP 410 pendant ${days} jours, puis 404. Le dossier disparaît des listes, du flux RSS et du plan du site.`,
      kept: 'Le dossier reste en base avec tout ce qui s’y rattache (langues, thèmes, points clés, contacts, journal d’audit). Rien n’est supprimé.',
      restore: (days) =>
        `Pendant ${days} jours, vous pouvez le restaurer en brouillon, sans justification. Après ${days} jours, le bouton Restaurer disparaît.`,
      acknowledgements: 'Confirmations obligatoires',
      acknowledgeRemoval:
        'Je comprends que la page publique disparaît dès maintenant et quitte les listes, le flux et le plan du site.',
      acknowledgeRestoreWindow: (days) =>
        `Je comprends que la collecte des contacts et leur transmission au sponsor cessent, et que la restauration n’est possible que pendant ${days} jours.`,
      revokeLinks: 'Révoquer les liens envoyés',
      revokeHint:
        'Facultatif. Les liens de téléchargement déjà reçus par les contacts cessent définitivement de fonctionner.',
      reason: 'Motif facultatif (journal d’audit)',
      reasonHint:
        'Texte libre. Il est conservé dans le journal d’audit, et visible dans l’onglet Historique.',
      unsaved:
        'Vous avez des modifications non enregistrées. Le dossier sera archivé sans elles. Le texte saisi reste à l’écran, pour que vous puissiez le copier.',
      saveFirst: 'Les enregistrer d’abord',
      unsavedLost:
        'Vous avez des modifications non enregistrées, et rien n’a été enregistré. Si vous continuez, elles seront perdues : copiez le texte dont vous avez besoin.',
      goOn: 'Continuer vers l’archivage',
      confirm: 'Archiver le dossier',
    },
  },
})
