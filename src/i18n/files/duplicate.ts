import { wording } from '../wording.ts'

export const duplicateWording = wording({
  en: {
    done: 'This new draft is a duplicate. Its first new English title also makes its slug.',
    leftOut: {
      contract: (field: string) => `${field} was not copied: the contract is not in force.`,
      malware: (field: string) => `${field} was not copied: it holds malware.`,
      missing: (field: string) => `${field} was not copied: it is missing from storage.`,
    },
  },
  ar: {
    done: 'هذه المسودة الجديدة نسخة من ملف آخر. يُشتق معرّفها في الرابط من أول عنوان إنجليزي جديد.',
    leftOut: {
      contract: (field) => `لم يُنسخ الحقل «${field}»: العقد غير سارٍ.`,
      malware: (field) => `لم يُنسخ الحقل «${field}»: فيه برمجية خبيثة.`,
      missing: (field) => `لم يُنسخ الحقل «${field}»: ملفه مفقود من التخزين.`,
    },
  },
  fr: {
    done: 'Ce nouveau brouillon est une copie. Son premier nouveau titre anglais refait aussi son slug.',
    leftOut: {
      contract: (field) => `Le champ « ${field} » n’a pas été copié : le contrat n’est pas en vigueur.`,
      malware: (field) => `Le champ « ${field} » n’a pas été copié : il contient un logiciel malveillant.`,
      missing: (field) => `Le champ « ${field} » n’a pas été copié : son fichier manque dans le stockage.`,
    },
  },
})
