import { leftToRight } from '../bidi.ts'
import { formatDate, formatFileNumber, formatNumber, plural } from '../format.ts'
import { inBothZones } from '../workflow/later-approval.ts'
import type { ProblemMessages } from './messages.ts'

const states = {
  draft: 'مسودة',
  'ready-for-review': 'بانتظار المراجعة',
  'under-review': 'قيد المراجعة',
  published: 'منشورًا',
  'needs-updates': 'بحاجة إلى تحديث',
  archived: 'مؤرشفًا',
}
const types = {
  text: 'نصًا',
  number: 'رقمًا',
  boolean: 'true أو false',
  list: 'قائمة',
  object: 'كائنًا',
  id: 'معرّفًا (UUID)',
  time: 'وقتًا مثل 2026-03-31T23:30:00Z',
}
const minutes = { one: 'دقيقة', two: 'دقيقتين', few: '# دقائق', other: '# دقيقة' }

export const ar: ProblemMessages = {
  FORBIDDEN: () => 'لا يسمح دورك بهذا الإجراء.',
  NOT_FOUND: () => 'لا يوجد شيء في هذا العنوان.',
  UNAUTHENTICATED: () => 'انتهت جلستك. سجّل الدخول للمتابعة.',
  MALFORMED_BODY: () => 'تعذّرت قراءة الطلب. أرسل نموذجًا أو كائن JSON سليمًا.',
  UNSUPPORTED_BODY: () => 'يجب أن يكون الطلب نموذجًا أو JSON من النوع application/json.',
  TOO_LARGE: ({ limitBytes }) => `الطلب كبير جدًا: الحد الأقصى ${formatNumber('ar', limitBytes)} بايت.`,
  TOO_COMPLEX: ({ fields, depth }) =>
    `الطلب معقّد جدًا: الحد الأقصى لعدد الحقول ${fields} ولعدد المستويات ${depth}.`,
  RATE_LIMITED: ({ seconds }) =>
    `محاولات كثيرة. أعد المحاولة بعد ${plural('ar', Math.ceil(seconds / 60), minutes)}.`,
  UNAVAILABLE: () => 'إحدى الخدمات التي نعتمد عليها لا تستجيب. أعد المحاولة بعد قليل.',
  MAYBE_SAVED: () =>
    'انقطع الاتصال بقاعدة البيانات أثناء الحفظ، ولا نعرف هل حُفظ تغييرك. تحقق من ذلك في علامة تبويب أخرى قبل أن تعيده.',
  INTERNAL_ERROR: () => 'حدث خطأ من جانبنا. يُرجى إعادة المحاولة.',

  FILE_LOCKED: ({ holder }) =>
    holder
      ? `الملف مقفل لأنه قيد المراجعة لدى ${holder}.`
      : 'الملف مقفل لأنه قيد المراجعة. يجب أن يستلمه أحد المراجعين أولًا.',
  FILE_ARCHIVED: ({ restorableUntil }) =>
    `هذا الملف مؤرشف ولا يمكن تعديله. آخر يوم لاستعادته ${formatDate('ar', restorableUntil)}.`,
  RESTORE_WINDOW_CLOSED: ({ restorableUntil }) =>
    `لم تعد استعادة هذا الملف ممكنة: انتهت المهلة في ${formatDate('ar', restorableUntil)}.`,
  INVALID_TRANSITION: ({ status }) => `لا يمكن تنفيذ هذا الإجراء ما دام الملف ${states[status]}.`,
  PENDING_DELIVERIES: ({ count }) =>
    `لا يمكن أرشفة الملف بعد: عدد عمليات التسليم المعلّقة ${formatNumber('ar', count)}.`,
  SECOND_REVIEWER_REQUIRED: () => 'أنت من أرسل هذا الملف للمراجعة، لذا يجب أن يعتمده مراجع آخر.',
  STALE_REVISION: () => 'تغيّر الملف منذ أن فتحته. راجعه من جديد ثم أعد المحاولة.',
  EDIT_CONFLICT: ({ theirs, yours }, field) =>
    `${field}: غيّر شخص آخر القيمة إلى «${theirs ?? ''}» بينما غيّرتها أنت إلى «${yours ?? ''}».`,

  REQUIRED: (_, field) => `${field}: حقل مطلوب`,
  WRONG_TYPE: ({ expected }, field) => `${field}: يجب أن تكون القيمة ${types[expected]}.`,
  TOO_SHORT: ({ min, length }, field) => `${field}: الحد الأدنى لعدد الأحرف ${min}، والعدد الحالي ${length}.`,
  TOO_LONG: ({ max, length }, field) => `${field}: الحد الأقصى لعدد الأحرف ${max}، والعدد الحالي ${length}.`,
  OUT_OF_RANGE: ({ min, max }, field) => `${field}: يجب أن تكون القيمة عددًا صحيحًا من ${min} إلى ${max}.`,
  TOO_FEW: ({ min, count }, field) => `${field}: الحد الأدنى ${min}، والعدد الحالي ${count}.`,
  TOO_MANY: ({ max, count }, field) => `${field}: الحد الأقصى ${max}، والعدد الذي اخترته ${count}.`,
  EMOJI_NOT_ALLOWED: ({ emoji }, field) => `${field}: الرموز التعبيرية غير مسموح بها. احذف ${emoji}.`,
  STRAIGHT_QUOTES_NOT_ALLOWED: (_, field) =>
    `${field}: علامة التنصيص المستقيمة (") غير مسموح بها. استخدم «…» أو “…”.`,
  INVALID_SLUG: (_, field) => `${field}: يُسمح فقط بالحروف اللاتينية الصغيرة والأرقام، وبينها شرطة واحدة.`,
  UNKNOWN_VALUE: ({ value }, field) => `${field}: القيمة «${value}» غير موجودة.`,
  UNKNOWN_FIELD: (_, field) => `الحقل ${field} ليس من حقول الملف. اللغات هي en و ar و fr.`,
  FIELD_LOCKED: ({ status }, field) => `${field}: هذا الحقل مقفل ما دام الملف ${states[status]}.`,
  SLUG_LOCKED: () => 'أُقفل المعرّف في الرابط نهائيًا حين غادر الملف حالة المسودة أول مرة.',
  FEATURED_NEEDS_CATEGORY: () => 'يجب أن يكون للملف المميّز تصنيف.',
  FEATURED_ALREADY_EXISTS: ({ fileNumber, title, slug }) =>
    `في هذا التصنيف ملف مميّز بالفعل: ${formatFileNumber('ar', fileNumber)}، «${title}» (${slug}).`,
  SPONSOR_CONTRACT_EXPIRED: ({ sponsor, on }) =>
    `انتهى العقد مع ${sponsor} في ${formatDate('ar', on)}. أزل الراعي أو اختر راعيًا آخر.`,
  SPONSOR_CONTRACT_NOT_STARTED: ({ sponsor, on }) =>
    `لا يبدأ العقد مع ${sponsor} قبل ${formatDate('ar', on)}.`,
  BLOB_MISSING: (_, field) => `${field}: الملف غير موجود في وحدة التخزين. ارفعه من جديد.`,
  SCAN_PENDING: (_, field) => `${field}: ما زال فحص البرمجيات الضارة جاريًا.`,
  SCAN_MALICIOUS: (_, field) => `${field}: يحتوي الملف على برمجيات ضارة. ارفع نسخة سليمة.`,
  SCAN_FAILED: (_, field) => `${field}: تعذّر فحص الملف. ارفعه من جديد.`,
  ACKNOWLEDGEMENT_REQUIRED: (_, field) => `حدّد الإقرار «${field}» لأرشفة هذا الملف.`,
  INVALID_TIME: (_, field) =>
    `يجب أن يكون حقل «${field}» يومًا مع وقت، مثل ${leftToRight('2027-03-31T09:00:00Z')}.`,
  TIME_SKIPPED: (_, field) =>
    `الوقت في حقل «${field}» غير موجود في هذه المنطقة الزمنية بسبب تقديم الساعة. اختر وقتًا آخر.`,
  TIME_IN_PAST: ({ now, timeZone }, field) =>
    `يجب أن يكون حقل «${field}» في المستقبل. الوقت الآن ${inBothZones('ar', now, timeZone)}.`,
}
