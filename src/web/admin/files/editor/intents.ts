import { splitList } from '../../../../domain/files/fields.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import type { Body } from '../../../../domain/input.ts'
import { isLang, langs } from '../../../../domain/lang.ts'
import { problem } from '../../../../domain/problems.ts'
import { Refusal } from '../../../../domain/refusal.ts'
import type { AdminContext } from '../../../env.ts'
import { wanted } from '../../../respond.ts'
import { fieldId } from '../../form-field.ts'
import { answerScreen, tabIn } from './answers.ts'
import { savedDraft } from './draft.ts'
import { rearrange } from './draft-points.ts'
import { pointButtonId } from './language-panel.ts'
import { panelFragments, progressFragments } from './parts.ts'
import { draftAsSeen, draftOnNewest } from './read-draft.ts'
import { saveFields, saveForm } from './save.ts'
import { saveThenAct } from './save-then-act.ts'
import { editorView, type Screen, screenOf } from './screen.ts'
import { type FormTab, formTabs, isFormTab } from './tabs.ts'
import { unlinkOffer } from './unlink-offer.ts'

type Intent = (c: AdminContext, file: FounderFile, body: Body) => Promise<Response>

/** Without a script there is nothing to swap parts into, so the whole page is drawn. */
async function answerParts(screen: Screen, body: Body, tabs: readonly FormTab[]): Promise<Response> {
  if (wanted(screen.c) !== 'fragment') return answerScreen(screen)
  const missing = splitList(typeof body.missingUploadIds === 'string' ? body.missingUploadIds : null)
  return screen.c.html(panelFragments(screen, tabs) + progressFragments(screen, missing))
}

/** Draws these panels again, with what follows the typing. */
async function redraw(
  c: AdminContext,
  file: FounderFile,
  body: Body,
  tabs: readonly FormTab[],
): Promise<Response> {
  const draft = await draftAsSeen(c.var.app.db, file, body)
  const screen = await screenOf(c, draft, tabIn(body, file), wanted(c) === 'fragment' ? tabs : undefined)
  return answerParts(screen, body, tabs)
}

async function onNewest(c: AdminContext, file: FounderFile, body: Body): Promise<Screen> {
  return screenOf(c, await draftOnNewest(c.var.app.db, file, body), tabIn(body, file))
}

/** The intent is `{verb}:{place}:{lang}`. */
const changePoints: Intent = async (c, file, body) => {
  const [verb = '', from, pressedIn] = String(body.intent).split(':')
  const lang = isLang(pressedIn) ? pressedIn : 'en'
  const draft = await draftAsSeen(c.var.app.db, file, body)
  const { rows, place } = rearrange(draft.rows, verb, Number(from))
  const isMove = verb === 'up' || verb === 'down'
  const focus = isMove ? pointButtonId(verb, place, lang) : fieldId(`learningPoints.${place}.${lang}`)
  return answerParts({ ...(await screenOf(c, { ...draft, rows }, lang)), focus }, body, langs)
}

/** What each button of the form asks for. Only the saves, `unlink` and `act` write anything. */
const intents: Record<string, Intent> = {
  save: saveForm,
  'save-offline': saveForm,
  'save-withdraw': saveForm,
  // The intent is `unlink:{the intent of the save}`.
  unlink: (c, file, body) =>
    saveForm(c, file, { ...body, sponsorId: '', intent: String(body.intent).split(':')[1] }),
  act: saveThenAct,
  add: changePoints,
  remove: changePoints,
  up: changePoints,
  down: changePoints,
  check: (c, file, body) => redraw(c, file, body, []),
  redraw: (c, file, body) => redraw(c, file, body, formTabs),
  tab: (c, file, body) => redraw(c, file, body, [tabIn(body, file)].filter(isFormTab)),
  refresh: async (c, file, body) => answerScreen(await onNewest(c, file, body)),
  async 'offer-unlink'(c, file, body) {
    const screen = await onNewest(c, file, body)
    return answerScreen(screen, unlinkOffer(screen))
  },
  async recover(c, file, body) {
    const screen = await onNewest(c, file, body)
    return answerScreen(screen, screen.edited.length > 0 ? editorView(screen, 'recovered', {}) : '')
  },
  discard: async (c, file, body) => answerScreen(await screenOf(c, savedDraft(file), tabIn(body, file))),
}

/** A body with no intent, as a script sends, is simply saved. */
export function answerPosted(c: AdminContext, file: FounderFile, body: Body): Promise<Response> {
  if (typeof body.intent !== 'string' || wanted(c) === 'json') return saveFields(c, file, body)
  const [verb = ''] = body.intent.split(':')
  const intent = Object.hasOwn(intents, verb) && intents[verb]
  if (!intent) throw new Refusal([problem('intent', 'UNKNOWN_VALUE', { value: verb })])
  return intent(c, file, body)
}
