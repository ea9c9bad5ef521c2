import * as v from 'valibot'
import { about, revisionBody } from '../../domain/shape.ts'
import { imageExtensions, imageLimits, imageRules, pdfRule } from '../../domain/uploads/upload-rules.ts'
import { editRefusals, file, fileChange } from './files.ts'
import { filePath, type Operation, type Subject } from './operation.ts'
import { filePart, megabytes, text } from './schemas.ts'

export const anImage = `JPEG, PNG or WebP, up to ${megabytes(imageLimits.maxBytes)}.`

function imageUpload(slot: keyof typeof imageRules): Pick<Operation, 'upload' | 'answers' | 'refusals'> {
  const { ratioName, tolerancePercent, minWidth, minHeight } = imageRules[slot]
  const size = `Its shape is ${ratioName} within ${tolerancePercent}%, and it has at least ${minWidth} × ${minHeight} pixels.`
  return {
    upload: { file: filePart(`${anImage} ${size}`), ...revisionBody },
    answers: { 200: file },
    refusals: editRefusals,
  }
}

const query = { thumb: about(v.optional(text), 'With any value, the answer is a small WebP.') }
const image = { query, answers: { 200: { description: 'The image', types: Object.keys(imageExtensions) } } }
const pdfPath = `${filePath}/pdf/{lang}`

export const uploads: Subject = {
  name: 'Uploads',
  description: 'A file’s PDFs and images. Each upload is a new version.',
  role: 'editor',
  operations: {
    uploadPdf: {
      route: `POST ${pdfPath}`,
      summary: 'Upload a language’s PDF',
      upload: { file: filePart(`A PDF of up to ${megabytes(pdfRule.maxBytes)}.`), ...revisionBody },
      answers: { 200: file },
      refusals: editRefusals,
    },
    getPdf: {
      route: `GET ${pdfPath}/v{version}`,
      summary: 'Download a version of a PDF',
      answers: { 302: { description: 'To a signed URL' } },
    },
    restorePdf: {
      ...fileChange,
      route: `POST ${pdfPath}/v{version}/restore`,
      summary: 'Put an earlier PDF back',
      details: 'Its bytes become a new version.',
    },
    getPdfPage: {
      route: `GET ${pdfPath}/v{version}/pages/{page}`,
      summary: 'Get a page of a PDF as an image',
      query,
      answers: { 200: { description: 'The page', types: ['image/webp'] } },
      refusals: { 404: '`NOT_FOUND`, also until the page has been drawn.' },
    },
    uploadCover: { route: `POST ${filePath}/cover`, summary: 'Upload the cover', ...imageUpload('cover') },
    makeCoverFromPdf: {
      ...fileChange,
      route: `POST ${filePath}/cover/from-pdf/{lang}`,
      summary: 'Make the cover from the first page of a PDF',
    },
    getCover: { route: `GET ${filePath}/cover/v{version}`, summary: 'Get a version of the cover', ...image },
    uploadOgImage: {
      route: `POST ${filePath}/og-image`,
      summary: 'Upload the sharing image',
      ...imageUpload('og'),
    },
    getOgImage: {
      route: `GET ${filePath}/og-image/v{version}`,
      summary: 'Get a version of the sharing image',
      ...image,
    },
    removeOgImage: {
      ...fileChange,
      route: `POST ${filePath}/og-image/remove`,
      summary: 'Remove the sharing image',
    },
  },
}
