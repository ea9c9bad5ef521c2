// A press often changes the screen at once, so the rest of a double click, a double tap or a held key would
// land on whatever took the control's place.

/** Where and when a button or a link was pressed. */
export interface Press {
  x: number
  y: number
  at: number
}

const doublePressMs = 500
// A mouse hardly moves between the two presses. A finger does.
const maxDistance = { mouse: 2, finger: 20 }

function listen<Type extends keyof WindowEventMap>(
  type: Type,
  handle: (event: WindowEventMap[Type]) => void,
): void {
  // On the window and capturing, to come first. A click that a script makes is not a gesture.
  addEventListener(type, (event) => event.isTrusted && handle(event), true)
}

function cancel(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

function isIn({ target }: Event, selector: string): boolean {
  return target instanceof Element && !!target.closest(selector)
}

/** Uses the event's own time, as a busy page handles it late, on a clock that the next page shares. */
function pressOf({ clientX, clientY, timeStamp }: MouseEvent): Press {
  return { x: clientX, y: clientY, at: Date.now() - performance.now() + timeStamp }
}

/**
 * Ignores a press in the same place as the last one, and soon after it. It returns a way to read the last
 * press, which the next page may start from.
 */
export function ignoreSecondPresses(last?: Press): () => Press | undefined {
  let isMouse = true
  let isSecond = false

  function followsLast(event: MouseEvent): boolean {
    // Quick clicks on the pager are deliberate, and change no data.
    if (!last || isIn(event, '.pager a')) return false
    // The system's own count follows the double-click speed that the user has chosen.
    if (isMouse && event.detail > 1) return true
    const { x, y, at } = pressOf(event)
    const isNear = Math.hypot(x - last.x, y - last.y) <= (isMouse ? maxDistance.mouse : maxDistance.finger)
    return isNear && Math.abs(at - last.at) < doublePressMs
  }

  listen('pointerdown', (event) => {
    isMouse = event.pointerType === 'mouse'
  })
  // A tap sends this too. Left alone, it would move the focus or open a list.
  listen('mousedown', (event) => {
    isSecond = event.button === 0 && followsLast(event)
    if (isSecond) cancel(event)
  })
  listen('click', (event) => {
    // A key made this click.
    if (event.detail === 0) return
    if (isSecond) cancel(event)
    last = isSecond || isIn(event, 'a, button, summary') ? pressOf(event) : undefined
    isSecond = false
  })
  // After typing or choosing something, the next press is deliberate.
  const forget = (): void => {
    last = undefined
  }
  for (const type of ['keydown', 'input']) addEventListener(type, forget, true)
  return () => last
}

/** Lets a held key repeat only where it types, scrolls or moves the focus. */
export function ignoreHeldKeys(): void {
  let pressedOn: EventTarget | null = null
  listen('keydown', (event) => {
    if (!event.repeat) {
      pressedOn = event.target
      return
    }
    const addsLines = event.target === pressedOn && isIn(event, 'textarea')
    const isS = event.code === 'KeyS' || event.key.toLowerCase() === 's'
    const saves = isS && (event.ctrlKey || event.metaKey) && !event.altKey
    if (saves || (event.key === 'Enter' && !addsLines)) cancel(event)
  })
}
