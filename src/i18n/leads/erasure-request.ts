import { wording } from '../wording.ts'

export const erasureRequestWording = wording({
  en: {
    subject: (deadline: string) => `Request for erasure: due by ${deadline}`,
    heading: 'Someone has asked to be erased',
    asked:
      'A person who downloaded a guide has asked for their data to be erased. Their consents are already withdrawn.',
    whatToDo:
      'Open the request to see their address, then run the erase-lead command with it on the server. That closes the request.',
    askedAt: 'Asked',
    deadline: 'Deadline',
    button: 'Open the request',
    noAddress: 'Their address is left out of this email, so that no copy of it stays in your inbox.',
  },
  ar: {
    subject: (deadline) => `طلب محو بيانات: آخر أجل ${deadline}`,
    heading: 'طلب أحد الأشخاص محو بياناته',
    asked: 'طلب شخص نزّل أحد الأدلة محو بياناته، وقد سُحبت موافقاته بالفعل.',
    whatToDo: 'افتح الطلب لمعرفة عنوانه، ثم شغّل الأمر erase-lead بهذا العنوان على الخادم، فيُغلق الطلب.',
    askedAt: 'تاريخ الطلب',
    deadline: 'آخر أجل',
    button: 'فتح الطلب',
    noAddress: 'لا تتضمن هذه الرسالة عنوانه، حتى لا تبقى نسخة منه في بريدك.',
  },
  fr: {
    subject: (deadline) => `Demande d’effacement : à traiter d’ici le ${deadline}`,
    heading: 'Une personne demande l’effacement de ses données',
    asked:
      'Une personne qui a téléchargé un guide demande l’effacement de ses données. Ses consentements sont déjà retirés.',
    whatToDo:
      'Ouvrez la demande pour voir son adresse, puis lancez la commande erase-lead avec cette adresse sur le serveur. La demande sera alors close.',
    askedAt: 'Demande reçue',
    deadline: 'Échéance',
    button: 'Ouvrir la demande',
    noAddress: 'Son adresse ne figure pas dans cet e-mail, afin qu’aucune copie ne reste dans votre boîte.',
  },
})
