import sharp from 'sharp'

const names = ['black', 'blue', 'green', 'cyan', 'red', 'magenta', 'yellow', 'white']

/** The nearest plain colour at each point. A point is `[x, y]`, in fractions of the image as it is stored. */
export async function coloursAt(image, points) {
  const { data, info } = await sharp(image).raw().toBuffer({ resolveWithObject: true })
  return points.map(([x, y]) => {
    const start = info.channels * (Math.floor(y * info.height) * info.width + Math.floor(x * info.width))
    const [red, green, blue] = [...data.subarray(start, start + 3)].map((value) => Number(value > 127))
    return names[4 * red + 2 * green + blue]
  })
}
