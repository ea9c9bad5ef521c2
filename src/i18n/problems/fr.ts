import { formatDate, formatFileNumber, formatNumber, plural } from '../format.ts'
import { inBothZones } from '../workflow/later-approval.ts'
import type { ProblemMessages } from './messages.ts'

const states = {
  draft: 'un brouillon',
  'ready-for-review': 'en attente de relecture',
  'under-review': 'en relecture',
  published: 'publié',
  'needs-updates': 'à mettre à jour',
  archived: 'archivé',
}
const types = {
  text: 'du texte',
  number: 'un nombre',
  boolean: 'true ou false',
  list: 'une liste',
  object: 'un objet',
  id: 'un identifiant (UUID)',
  time: 'une date comme 2026-03-31T23:30:00Z',
}

export const fr: ProblemMessages = {
  FORBIDDEN: () => 'Votre rôle ne permet pas cette action.',
  NOT_FOUND: () => 'Il n’y a rien à cette adresse.',
  UNAUTHENTICATED: () => 'Votre session est terminée. Connectez-vous pour continuer.',
  MALFORMED_BODY: () => 'La requête est illisible. Envoyez un formulaire ou un objet JSON bien formé.',
  UNSUPPORTED_BODY: () => 'La requête doit être un formulaire, ou du JSON de type application/json.',
  TOO_LARGE: ({ limitBytes }) =>
    `La requête est trop volumineuse : la limite est de ${formatNumber('fr', limitBytes)} octets.`,
  TOO_COMPLEX: ({ fields, depth }) =>
    `La requête est trop complexe : la limite est de ${fields} champs sur ${depth} niveaux.`,
  RATE_LIMITED: ({ seconds }) =>
    `Trop de tentatives. Réessayez dans ${plural('fr', Math.ceil(seconds / 60), { one: 'une minute', other: '# minutes' })}.`,
  UNAVAILABLE: () => 'Un service dont nous dépendons ne répond pas. Réessayez dans un instant.',
  MAYBE_SAVED: () =>
    'La connexion à la base de données a été coupée pendant l’enregistrement : votre modification a peut-être été enregistrée. Vérifiez dans un autre onglet avant de recommencer.',
  INTERNAL_ERROR: () => 'Une erreur s’est produite de notre côté. Veuillez réessayer.',

  FILE_LOCKED: ({ holder }) =>
    holder
      ? `Le dossier est verrouillé pendant sa relecture par ${holder}.`
      : 'Le dossier est verrouillé pendant sa relecture. Un relecteur doit d’abord le prendre en charge.',
  FILE_ARCHIVED: ({ restorableUntil }) =>
    `Ce dossier est archivé et ne peut pas être modifié. Dernier jour pour le restaurer : ${formatDate('fr', restorableUntil)}.`,
  RESTORE_WINDOW_CLOSED: ({ restorableUntil }) =>
    `Ce dossier ne peut plus être restauré : le dernier jour était le ${formatDate('fr', restorableUntil)}.`,
  INVALID_TRANSITION: ({ status }) =>
    `Cette action est impossible tant que le dossier est ${states[status]}.`,
  PENDING_DELIVERIES: ({ count }) =>
    `Le dossier ne peut pas encore être archivé : ${plural('fr', count, { one: '# envoi est', other: '# envois sont' })} en attente.`,
  SECOND_REVIEWER_REQUIRED: () => 'Vous avez soumis ce dossier : une autre personne doit l’approuver.',
  STALE_REVISION: () => 'Le dossier a changé depuis que vous l’avez ouvert. Relisez-le, puis réessayez.',
  EDIT_CONFLICT: ({ theirs, yours }, field) =>
    `${field} : quelqu’un a saisi « ${theirs ?? ''} » pendant que vous saisissiez « ${yours ?? ''} ».`,

  REQUIRED: (_, field) => `${field} : champ obligatoire`,
  WRONG_TYPE: ({ expected }, field) => `${field} : il faut ${types[expected]}.`,
  TOO_SHORT: ({ min, length }, field) =>
    `${field} : il faut au moins ${min} caractères, et il y en a ${length}.`,
  TOO_LONG: ({ max, length }, field) =>
    `${field} : il faut au plus ${max} caractères, et il y en a ${length}.`,
  OUT_OF_RANGE: ({ min, max }, field) => `${field} : il faut un nombre entier de ${min} à ${max}.`,
  TOO_FEW: ({ min, count }, field) =>
    `${field} : il en faut au moins ${min}, et le dossier en compte ${count}.`,
  TOO_MANY: ({ max, count }, field) => `${field} : ${max} au plus, et vous en avez choisi ${count}.`,
  EMOJI_NOT_ALLOWED: ({ emoji }, field) => `${field} : les émojis sont interdits. Retirez ${emoji}.`,
  STRAIGHT_QUOTES_NOT_ALLOWED: (_, field) =>
    `${field} : les guillemets droits (") sont interdits. Utilisez «…» ou “…”.`,
  INVALID_SLUG: (_, field) =>
    `${field} : seuls les minuscules a–z et les chiffres sont admis, séparés par un seul tiret.`,
  UNKNOWN_VALUE: ({ value }, field) => `${field} : « ${value} » n’existe pas.`,
  UNKNOWN_FIELD: (_, field) => `${field} n’est pas un champ d’un dossier. Les langues sont en, ar et fr.`,
  FIELD_LOCKED: ({ status }, field) =>
    `${field} : ce champ est verrouillé tant que le dossier est ${states[status]}.`,
  SLUG_LOCKED: () =>
    'Le slug est verrouillé définitivement depuis que le dossier a quitté l’état de brouillon.',
  FEATURED_NEEDS_CATEGORY: () => 'Un dossier à la une doit avoir une catégorie.',
  FEATURED_ALREADY_EXISTS: ({ fileNumber, title, slug }) =>
    `Cette catégorie a déjà un dossier à la une : ${formatFileNumber('fr', fileNumber)}, « ${title} » (${slug}).`,
  SPONSOR_CONTRACT_EXPIRED: ({ sponsor, on }) =>
    `Le contrat avec ${sponsor} a pris fin le ${formatDate('fr', on)}. Retirez ce sponsor ou choisissez-en un autre.`,
  SPONSOR_CONTRACT_NOT_STARTED: ({ sponsor, on }) =>
    `Le contrat avec ${sponsor} ne commence que le ${formatDate('fr', on)}.`,
  BLOB_MISSING: (_, field) => `${field} : le fichier est absent du stockage. Importez-le à nouveau.`,
  SCAN_PENDING: (_, field) => `${field} : l’analyse antivirus est en cours.`,
  SCAN_MALICIOUS: (_, field) =>
    `${field} : le fichier contient un logiciel malveillant. Importez une copie saine.`,
  SCAN_FAILED: (_, field) => `${field} : l’analyse antivirus a échoué. Importez le fichier à nouveau.`,
  ACKNOWLEDGEMENT_REQUIRED: (_, field) => `Cochez la confirmation « ${field} » pour archiver ce dossier.`,
  INVALID_TIME: (_, field) =>
    `Le champ « ${field} » doit être un jour avec une heure, comme 2027-03-31T09:00:00Z.`,
  TIME_SKIPPED: (_, field) =>
    `L’heure du champ « ${field} » n’existe pas dans ce fuseau, à cause du changement d’heure. Choisissez-en une autre.`,
  TIME_IN_PAST: ({ now, timeZone }, field) =>
    `Le champ « ${field} » doit être dans le futur. Nous sommes le ${inBothZones('fr', now, timeZone)}.`,
}
