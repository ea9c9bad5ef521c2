import { leadRetentionYears } from '../../domain/leads/erasure.ts'
import { consentYears } from '../../domain/leads/person.ts'
import { wording } from '../wording.ts'

// Written by a model, and not checked by a lawyer. It states what the product does, so change the two together.

export const noticeWording = wording({
  en: {
    title: 'Privacy notice',
    intro: 'What we hold about you when you download a file, who gets it, and how you stay in control.',
    controller: {
      heading: 'Who is responsible',
      named: 'The controller of your data is:',
      unnamed:
        'The publisher of this site is the controller of your data. It has not entered its name here yet.',
      contact: 'For any question or request about your data, write to',
    },
    confirmation: 'Nothing is passed on under either consent until you have confirmed your address.',
    sections: {
      data: {
        heading: 'What we collect',
        texts: [
          'From the form: your email address, role and country, and your two choices. We need the first three to give you a file that is behind the form.',
          'With them we record the file, its language, the time, the words that you were shown and the sponsor that they named. We also record the campaign or the site that brought you here, and when you confirm your address or withdraw.',
          'Your network address is used to deliver pages and to limit abuse. It is not stored with your download.',
        ],
      },
      purposes: {
        heading: 'Why, and on what legal basis',
        texts: [
          'To give you the file and email you a copy. Basis: the service that you asked for.',
          'To email you news and new guides. Basis: your consent, if you tick that box.',
          'To pass your details to the file’s sponsor. Basis: your separate consent, if you tick that box.',
          'To prove what you agreed to, prevent abuse, and learn in totals who reads our files and how they found them. Basis: our legitimate interest in running this site, and our duty to prove consent.',
          'Both consents are optional, and you get the file without them. No decision about you is made automatically.',
        ],
      },
      recipients: {
        heading: 'Who receives it',
        texts: [
          'Our staff, and the companies that run our hosting, network and email for us.',
          'With your consent to news, our contact system gets your address, role, country and the file’s name.',
          'With your consent to the sponsor, the sponsor named on the form gets the same, and no other sponsor does. It then answers for its own use of your data. Your consent does not let it pass them on, and its first message must say where it got your address. Otherwise sponsors see only totals.',
        ],
      },
      transfers: {
        heading: 'Transfers abroad',
        texts: [
          'We, our providers or a sponsor may be in another country than yours, where the law may protect data less. The form links to the sponsor’s site, so that you can check before you agree. Write to us to learn which countries your data goes to, and for a copy of any safeguards that cover the transfer.',
        ],
      },
      retention: {
        heading: 'How long we keep it',
        texts: [
          `We keep the record of a download for ${leadRetentionYears} years, unless you have it erased sooner.`,
          `Your consent lapses ${consentYears} years after your last download or confirmation. A withdrawal is added to the record and does not delete it.`,
          'An erased record can stay in a backup until that backup is deleted. We keep a coded trace of the erasure, without your address, so that it is repeated if a backup is restored.',
        ],
      },
      rights: {
        heading: 'Your rights',
        texts: [
          'You may see your data, take a copy, have it corrected or erased, have its use restricted, and object to its use. You may withdraw consent at any time. That does not make earlier use unlawful.',
          'The email that comes with each file links to your own page, which needs no account. It shows what you downloaded, what you agreed to and who received it. There you can take a copy, withdraw every consent with one press, or ask for erasure. For anything else, write to us.',
          'We answer within one month, and we tell those who received your data of a withdrawal or an erasure.',
        ],
      },
      device: {
        heading: 'On your device',
        texts: [
          'These pages set no cookie and load nothing from other sites. We count how often a sponsored file is opened and downloaded. The count holds nothing about you or your device.',
          'What you type in the form stays in that browser tab until you send it or close the tab, so that a reload loses nothing.',
          'If you ask the form to remember you, your browser keeps your address, role and country until you choose to forget them there. Your consents are never remembered.',
        ],
      },
      complaints: {
        heading: 'Where to complain',
        texts: [
          'You may complain to the data protection authority of the country where you live or work, or where we are established. Examples are the CNIL in France, SDAIA in Saudi Arabia, the UAE Data Office, the Personal Data Protection Center in Egypt and the CNDP in Morocco.',
        ],
      },
    },
  },
  ar: {
    title: 'إشعار الخصوصية',
    intro: 'ما نحتفظ به عنك حين تنزّل ملفًا، ومن يتلقّاه، وكيف يبقى القرار بيدك.',
    controller: {
      heading: 'الجهة المسؤولة',
      named: 'الجهة المتحكّمة في بياناتك هي:',
      unnamed: 'ناشر هذا الموقع هو الجهة المتحكّمة في بياناتك، ولم يُدخل اسمه هنا بعد.',
      contact: 'لأي سؤال أو طلب يخص بياناتك، راسلنا على',
    },
    confirmation: 'لا يُرسَل شيء بموجب أي من الموافقتين قبل أن تؤكّد عنوانك.',
    sections: {
      data: {
        heading: 'ما نجمعه',
        texts: [
          'من النموذج: بريدك الإلكتروني وصفتك وبلدك، واختيارك في الموافقتين. نحتاج إلى الثلاثة الأولى لنعطيك ملفًا يتطلب ملء النموذج.',
          'ونسجّل معها الملف ولغته والوقت، والعبارات التي عُرضت عليك والراعي المذكور فيها. ونسجّل أيضًا الحملة أو الموقع الذي جئت منه، ووقت تأكيدك عنوانك أو سحبك موافقتك.',
          'نستخدم عنوانك على الشبكة لإيصال الصفحات والحدّ من إساءة الاستخدام، ولا نحفظه مع سجل التنزيل.',
        ],
      },
      purposes: {
        heading: 'الأغراض وأساسها القانوني',
        texts: [
          'إعطاؤك الملف وإرسال نسخة منه إلى بريدك. الأساس: الخدمة التي طلبتها.',
          'إرسال الأخبار والأدلة الجديدة إليك. الأساس: موافقتك، إن حدّدت خانتها.',
          'مشاركة بياناتك مع راعي الملف. الأساس: موافقة مستقلة منك، إن حدّدت خانتها.',
          'إثبات ما وافقت عليه، ومنع إساءة الاستخدام، ومعرفة قرّاء ملفاتنا وكيف وصلوا إليها بأرقام إجمالية. الأساس: مصلحتنا المشروعة في تشغيل الموقع، وواجبنا في إثبات الموافقة.',
          'الموافقتان اختياريتان، وتحصل على الملف من دونهما. ولا يُتّخذ أي قرار بشأنك آليًا.',
        ],
      },
      recipients: {
        heading: 'من يتلقّى بياناتك',
        texts: [
          'موظفونا، والشركات التي تشغّل لنا الاستضافة والشبكة والبريد.',
          'إن وافقت على تلقّي الأخبار، تلقّى نظام جهات الاتصال لدينا بريدك وصفتك وبلدك واسم الملف.',
          'وإن وافقت على المشاركة مع الراعي، تلقّى الراعي المذكور في النموذج البيانات نفسها دون أي راعٍ آخر، وصار مسؤولًا عن استخدامه لها. ولا تجيز له موافقتك تمريرها إلى غيره، وعليه أن يذكر في رسالته الأولى من أين حصل على عنوانك. وفيما عدا ذلك لا يرى الرعاة إلا أرقامًا إجمالية.',
        ],
      },
      transfers: {
        heading: 'النقل إلى خارج بلدك',
        texts: [
          'قد نكون نحن أو مزوّدونا أو الراعي في بلد غير بلدك، وقد تكون حماية البيانات في قانونه أقل. في النموذج رابط إلى موقع الراعي لتتحقق قبل أن توافق. راسلنا لتعرف البلدان التي تُنقل إليها بياناتك، ولتحصل على نسخة من أي ضمانات تشمل هذا النقل.',
        ],
      },
      retention: {
        heading: 'مدة الاحتفاظ',
        texts: [
          `نحتفظ بسجل التنزيل ${leadRetentionYears} سنوات، ما لم تطلب محوه قبل ذلك.`,
          `تسقط موافقتك بعد ${consentYears} سنوات من آخر تنزيل أو تأكيد. أما سحب الموافقة فيُضاف إلى السجل ولا يحذفه.`,
          'قد يبقى السجل الممحوّ في نسخة احتياطية إلى أن تُحذف. ونحتفظ بأثر مرمَّز للمحو لا يتضمن عنوانك، كي يُعاد المحو إن استُعيدت نسخة احتياطية.',
        ],
      },
      rights: {
        heading: 'حقوقك',
        texts: [
          'لك أن تطّلع على بياناتك وتأخذ نسخة منها، وأن تطلب تصحيحها أو محوها أو تقييد استخدامها، وأن تعترض على استخدامها. ولك أن تسحب موافقتك في أي وقت، ولا يمسّ ذلك مشروعية ما سبقه.',
          'في الرسالة التي تصلك مع كل ملف رابط إلى صفحتك الخاصة، ولا تحتاج إلى حساب. تعرض الصفحة ما نزّلته وما وافقت عليه ومن تلقّى بياناتك. ومنها تأخذ نسخة، أو تسحب كل موافقاتك بضغطة واحدة، أو تطلب المحو. ولغير ذلك راسلنا.',
          'نجيب خلال شهر واحد، ونُبلغ من تلقّوا بياناتك بسحب الموافقة أو بالمحو.',
        ],
      },
      device: {
        heading: 'على جهازك',
        texts: [
          'لا تضع هذه الصفحات ملفات تعريف ارتباط ولا تحمّل شيئًا من مواقع أخرى. نحصي مرات فتح كل ملف له راعٍ ومرات تنزيله، ولا يتضمن هذا العدد شيئًا عنك أو عن جهازك.',
          'يبقى ما تكتبه في النموذج في علامة التبويب نفسها حتى ترسله أو تغلقها، فلا يضيع إن أعدت تحميل الصفحة.',
          'إن طلبت من النموذج أن يتذكّرك، حفظ متصفحك بريدك وصفتك وبلدك إلى أن تحذفها من النموذج. أما موافقاتك فلا تُحفظ على جهازك أبدًا.',
        ],
      },
      complaints: {
        heading: 'تقديم شكوى',
        texts: [
          'لك أن تشكو إلى هيئة حماية البيانات في البلد الذي تقيم أو تعمل فيه، أو الذي يقع فيه مقرّنا. ومن أمثلتها الهيئة السعودية للبيانات والذكاء الاصطناعي (سدايا)، ومكتب الإمارات للبيانات، ومركز حماية البيانات الشخصية في مصر، واللجنة الوطنية لمراقبة حماية المعطيات ذات الطابع الشخصي في المغرب، واللجنة الوطنية للمعلوماتية والحريات في فرنسا.',
        ],
      },
    },
  },
  fr: {
    title: 'Politique de confidentialité',
    intro:
      'Ce que nous gardons quand vous téléchargez un dossier, qui le reçoit, et comment vous gardez la main.',
    controller: {
      heading: 'Qui est responsable',
      named: 'Le responsable du traitement de vos données est\u00a0:',
      unnamed:
        'L’éditeur de ce site est responsable du traitement de vos données. Il n’a pas encore indiqué son nom ici.',
      contact: 'Pour toute question ou demande sur vos données, écrivez à',
    },
    confirmation:
      'Rien n’est transmis au titre de ces consentements tant que vous n’avez pas confirmé votre adresse.',
    sections: {
      data: {
        heading: 'Ce que nous recueillons',
        texts: [
          'Par le formulaire\u00a0: votre adresse e-mail, votre rôle, votre pays et vos deux choix. Les trois premiers sont nécessaires pour obtenir un dossier soumis au formulaire.',
          'Nous y joignons le dossier, sa langue, l’heure, les phrases qui vous ont été présentées et le sponsor qu’elles nommaient. Nous notons aussi la campagne ou le site d’où vous venez, et la date d’une confirmation d’adresse ou d’un retrait.',
          'Votre adresse IP sert à acheminer les pages et à limiter les abus. Elle n’est pas enregistrée avec votre téléchargement.',
        ],
      },
      purposes: {
        heading: 'Finalités et bases légales',
        texts: [
          'Vous remettre le dossier et vous en envoyer une copie. Base\u00a0: le service que vous avez demandé.',
          'Vous envoyer nos actualités et nos nouveaux guides. Base\u00a0: votre consentement, si vous cochez cette case.',
          'Transmettre vos coordonnées au sponsor du dossier. Base\u00a0: un consentement distinct, si vous cochez cette case.',
          'Prouver ce que vous avez accepté, prévenir les abus et savoir, par des totaux, qui lit nos dossiers et par quel chemin. Base\u00a0: notre intérêt légitime à exploiter ce site, et notre obligation de prouver le consentement.',
          'Les deux consentements sont facultatifs, et vous recevez le dossier sans eux. Aucune décision vous concernant n’est automatisée.',
        ],
      },
      recipients: {
        heading: 'Qui reçoit vos données',
        texts: [
          'Notre équipe, et les prestataires qui assurent pour nous l’hébergement, le réseau et l’envoi des e-mails.',
          'Si vous acceptez nos actualités, notre outil de gestion des contacts reçoit votre adresse, votre rôle, votre pays et le nom du dossier.',
          'Si vous acceptez la transmission au sponsor, celui que nomme le formulaire reçoit les mêmes données, et aucun autre. Il répond alors de l’usage qu’il en fait. Votre consentement ne l’autorise pas à les transmettre, et son premier message doit dire d’où il tient votre adresse. Pour le reste, les sponsors ne voient que des totaux.',
        ],
      },
      transfers: {
        heading: 'Transferts à l’étranger',
        texts: [
          'Nous-mêmes, nos prestataires ou un sponsor pouvons être établis dans un autre pays que le vôtre, dont la loi protège parfois moins les données. Le formulaire renvoie au site du sponsor, pour que vous puissiez vérifier avant d’accepter. Écrivez-nous pour connaître les pays concernés et obtenir une copie des éventuelles garanties qui encadrent le transfert.',
        ],
      },
      retention: {
        heading: 'Durée de conservation',
        texts: [
          `Nous gardons la trace d’un téléchargement pendant ${leadRetentionYears} ans, sauf si vous la faites effacer plus tôt.`,
          `Votre consentement expire ${consentYears} ans après votre dernier téléchargement ou votre dernière confirmation. Un retrait s’ajoute à cette trace et ne la supprime pas.`,
          'Une donnée effacée peut rester dans une sauvegarde jusqu’à la suppression de celle-ci. Nous gardons une trace codée de l’effacement, sans votre adresse, pour le refaire si une sauvegarde est restaurée.',
        ],
      },
      rights: {
        heading: 'Vos droits',
        texts: [
          'Vous pouvez consulter vos données, en emporter une copie, les faire rectifier ou effacer, en faire limiter l’usage et vous y opposer. Vous pouvez retirer votre consentement à tout moment, sans que cela rende illicite l’usage antérieur.',
          'L’e-mail qui accompagne chaque dossier mène à votre page personnelle, sans compte. Elle montre ce que vous avez téléchargé, ce que vous avez accepté et qui a reçu vos données. Vous pouvez y prendre une copie, retirer tous vos consentements en un clic ou demander l’effacement. Pour le reste, écrivez-nous.',
          'Nous répondons sous un mois, et nous informons d’un retrait ou d’un effacement ceux qui ont reçu vos données.',
        ],
      },
      device: {
        heading: 'Sur votre appareil',
        texts: [
          'Ces pages ne déposent aucun cookie et ne chargent rien depuis d’autres sites. Nous comptons les vues et les téléchargements des dossiers sponsorisés. Ces totaux ne contiennent rien sur vous ni sur votre appareil.',
          'Votre saisie reste dans l’onglet jusqu’à l’envoi du formulaire ou la fermeture de l’onglet, pour qu’un rechargement ne fasse rien perdre.',
          'Si vous demandez au formulaire de les mémoriser, votre navigateur garde votre adresse, votre rôle et votre pays jusqu’à ce que vous choisissiez de les oublier. Vos consentements ne sont jamais mémorisés.',
        ],
      },
      complaints: {
        heading: 'Où porter réclamation',
        texts: [
          'Vous pouvez saisir l’autorité de protection des données du pays où vous vivez ou travaillez, ou de celui où nous sommes établis. Ce sont par exemple la CNIL en France, la CNDP au Maroc, la SDAIA en Arabie saoudite, le Bureau des données des Émirats et le Centre de protection des données personnelles en Égypte.',
        ],
      },
    },
  },
})
