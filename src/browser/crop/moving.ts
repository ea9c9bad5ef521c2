import type { Crop, Point } from '../../domain/uploads/crop.ts'
import type { Dimensions } from '../../domain/uploads/upload-rules.ts'

// A picture is not mirrored in Arabic, so left is left in every language.
const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}

interface Movable {
  stage: HTMLElement
  frame: HTMLElement
  image: Dimensions
  crop(): Crop
  moveTo(centre: Point): void
}

export function centreOf({ x, y, width, height }: Crop): Point {
  return { x: x + width / 2, y: y + height / 2 }
}

/** The frame follows a drag and the arrow keys, and jumps to a press beside it. */
export function makeMovable({ stage, frame, image, crop, moveTo }: Movable): void {
  let grip: Point = { x: 0, y: 0 }

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = stage.getBoundingClientRect()
    return { x: ((clientX - left) / width) * image.width, y: ((clientY - top) / height) * image.height }
  }

  stage.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary || event.button !== 0) return
    const point = pointOf(event)
    if (event.target !== frame) moveTo(point)
    const centre = centreOf(crop())
    grip = { x: point.x - centre.x, y: point.y - centre.y }
    stage.setPointerCapture(event.pointerId)
  })
  stage.addEventListener('pointermove', (event) => {
    if (!event.isPrimary || !stage.hasPointerCapture(event.pointerId)) return
    const { x, y } = pointOf(event)
    moveTo({ x: x - grip.x, y: y - grip.y })
  })
  // The arrow keys should work after a drag too.
  stage.addEventListener('click', () => frame.focus())
  frame.addEventListener('keydown', (event) => {
    const arrow = arrows[event.key]
    if (!arrow || event.altKey || event.metaKey) return
    event.preventDefault()
    const step = Math.max(image.width, image.height) / (event.shiftKey ? 10 : 100)
    const { x, y } = centreOf(crop())
    moveTo({ x: x + arrow.x * step, y: y + arrow.y * step })
  })
}
