import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { cropOf, storedSizeOf } from '../../src/domain/uploads/crop.ts'
import { dimensionFaults, imageRules } from '../../src/domain/uploads/upload-rules.ts'

const test = suite('Cropping')

test('every crop of a large enough image lies inside it, and passes the slot’s rules', () => {
  const extra = fc.nat(20_000)
  const place = fc.integer({ min: -500, max: 30_000 })
  const property = fc.property(
    fc.constantFrom('cover', 'og'),
    extra,
    extra,
    place,
    place,
    fc.nat(50),
    (slot, wider, taller, x, y, step) => {
      const image = { width: imageRules[slot].minWidth + wider, height: imageRules[slot].minHeight + taller }
      const crop = cropOf(slot, image, { x, y }, step / 50)
      assert.ok(crop.x >= 0 && crop.x + crop.width <= image.width)
      assert.ok(crop.y >= 0 && crop.y + crop.height <= image.height)
      assert.ok(step > 0 || crop.width === image.width || crop.height === image.height)
      assert.equal(dimensionFaults(slot, storedSizeOf(slot, crop)), [])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test.run()
