import { buffer } from 'node:stream/consumers'
import type { Font } from 'fontkit'
import PDFDocument from 'pdfkit'
import type { Progress } from '@/lib/print/fetch-pdf'
import { FONT_NAMES } from '@/lib/print/fonts'
import { BLACK, type Figure, type Printout, type Shape } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'

type Document = PDFKit.PDFDocument

// PDFKit takes an opened font, which its types do not say.
const sourceOf = (slice: Font): Buffer => slice as unknown as Buffer

function trace(pdf: Document, figure: Figure): Document {
  switch (figure.kind) {
    case 'rect':
      return figure.radius
        ? pdf.roundedRect(figure.x, figure.y, figure.width, figure.height, figure.radius)
        : pdf.rect(figure.x, figure.y, figure.width, figure.height)
    case 'circle':
      return pdf.circle(figure.x, figure.y, figure.radius)
    case 'line':
      return pdf.moveTo(figure.x1, figure.y1).lineTo(figure.x2, figure.y2)
    case 'path':
      return pdf.path(figure.d)
  }
}

function paint(pdf: Document, figure: Figure): void {
  const { fill, stroke, strokeWidth = 1, dash } = figure
  // PDF allows no change of colour between a path and its painting.
  if (fill) pdf.fillColor(fill)
  if (stroke) pdf.strokeColor(stroke).lineWidth(strokeWidth)
  if (dash) pdf.dash(dash[0], { space: dash[1] })
  if (fill && stroke) trace(pdf, figure).fillAndStroke()
  else if (fill) trace(pdf, figure).fill()
  else if (stroke) trace(pdf, figure).stroke()
  if (dash) pdf.undash()
}

function draw(pdf: Document, shape: Shape, type: Typesetter): void {
  if (shape.kind === 'group') {
    pdf.save().translate(shape.x, shape.y)
    if (shape.turn) pdf.rotate(shape.turn)
    if (shape.scale) pdf.scale(shape.scale)
    for (const inner of shape.shapes) draw(pdf, inner, type)
    pdf.restore()
  } else if (shape.kind === 'text') {
    pdf.fillColor(shape.fill ?? BLACK)
    for (const { text, font, x } of type.place(shape))
      pdf
        .font(font in type.files ? font : sourceOf(type.face(font)), shape.size)
        .text(text, x, shape.y, { lineBreak: false, baseline: 'alphabetic' })
  } else paint(pdf, shape)
}

/** All vectors, with the used part of each font embedded. */
export function writePdf(
  printout: Printout,
  type: Typesetter,
  onProgress?: (progress: Progress) => void,
): Promise<Buffer> {
  const { title, size, pageCount: total } = printout
  const pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.7',
    displayTitle: true,
    lang: type.language,
    info: { Title: title, Creator: 'Abacade' },
  })
  // Asks the print dialog to start at actual size.
  Object.assign(Reflect.get(pdf, '_root').data.ViewerPreferences.data, { PrintScaling: 'None' })
  for (const font of FONT_NAMES) pdf.registerFont(font, type.files[font])
  for (let done = 0; done < total; done++) {
    onProgress?.({ done, total })
    pdf.addPage({ size: [size.width, size.height], margin: 0 })
    for (const shape of printout.page(done)) draw(pdf, shape, type)
  }
  onProgress?.({ done: total, total })
  pdf.end()
  return buffer(pdf)
}
