// The edit screen loads this script when someone asks to crop. The result goes up as an ordinary upload.
import { type Crop, cropOf, type Point, storedSizeOf } from '../../domain/uploads/crop.ts'
import type { Dimensions, ImageSlot } from '../../domain/uploads/upload-rules.ts'
import { fromTemplate, one } from '../admin/dom.ts'
import { encode, paint } from './drawing.ts'
import { centreOf, makeMovable } from './moving.ts'

const longestSides = { stage: 1000, preview: 340 }

function fitted({ width, height }: Dimensions, longestSide: number): Dimensions {
  const scale = longestSide / Math.max(width, height)
  return { width: Math.round(width * scale), height: Math.round(height * scale) }
}

/** Null if the admin cancels. */
function chooseCrop(slot: ImageSlot, image: ImageBitmap): Promise<Crop | null> {
  const dialog = fromTemplate<HTMLDialogElement>('crop')
  const part = <T extends HTMLElement>(selector: string): T => one(selector, dialog) as T
  const [frame, zoom] = [part('.crop-frame'), part<HTMLInputElement>('input')]
  const whole = { x: 0, y: 0, width: image.width, height: image.height }
  const { canvas } = paint(part('.crop-stage canvas'), fitted(image, longestSides.stage), image, whole)
  let crop: Crop = whole

  function moveTo(centre: Point): void {
    crop = cropOf(slot, image, centre, zoom.valueAsNumber)
    const within = (width: number, height: number): Crop => ({
      x: (crop.x / image.width) * width,
      y: (crop.y / image.height) * height,
      width: (crop.width / image.width) * width,
      height: (crop.height / image.height) * height,
    })
    const { x, y, width, height } = within(100, 100)
    Object.assign(frame.style, { left: `${x}%`, top: `${y}%`, width: `${width}%`, height: `${height}%` })
    // From the small copy, because a large photo is too slow to scale at every move.
    paint(
      part('.crop-preview'),
      fitted(crop, longestSides.preview),
      canvas,
      within(canvas.width, canvas.height),
    )
    const stored = storedSizeOf(slot, crop)
    part('bdi').textContent = `${stored.width}×${stored.height}`
  }

  moveTo(centreOf(whole))
  zoom.disabled = cropOf(slot, image, centreOf(whole), 1).width === crop.width
  zoom.addEventListener('input', () => moveTo(centreOf(crop)))
  makeMovable({ stage: part('.crop-stage'), frame, image, crop: () => crop, moveTo })
  one('#dialogs')?.append(dialog)
  dialog.showModal()
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes' ? crop : null)),
  )
}

/** Asks which part of the image to keep, and gives that part as a file that the slot takes. */
export async function cropImage(slot: ImageSlot, file: File): Promise<File | null> {
  // The bitmap is upright, whatever the EXIF rotation, and the result carries no EXIF.
  const image = await createImageBitmap(file)
  const crop = await chooseCrop(slot, image)
  const result = crop && paint(document.createElement('canvas'), storedSizeOf(slot, crop), image, crop)
  image.close()
  return result && encode(result, file.type)
}
