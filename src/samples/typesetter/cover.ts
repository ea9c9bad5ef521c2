import sharp from 'sharp'
import { type Art, canvas } from './shapes.ts'

export function printCover(art: Art): Promise<Buffer> {
  const { width, height } = canvas
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <rect width="100%" height="100%" fill="${art.ground}"/>
    ${art.shapes.map(({ path, fill }) => `<path d="${path}" fill="${fill}"/>`).join('')}
  </svg>`
  return sharp(Buffer.from(svg)).jpeg({ quality: 88, chromaSubsampling: '4:4:4' }).toBuffer()
}
