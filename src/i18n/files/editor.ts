import { wording } from '../wording.ts'
import { ar } from './editor/ar.ts'
import { en } from './editor/en.ts'
import { fr } from './editor/fr.ts'

export const editorWording = wording({ en, ar, fr })
