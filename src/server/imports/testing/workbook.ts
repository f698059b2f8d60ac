import { strToU8, zipSync } from 'fflate'

export function workbook(sheetData: string, more: Record<string, string> = {}, settings = '') {
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${relation}">${settings}<sheets><sheet name="3B" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="a" Type="${relation}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${sheetData}</sheetData></worksheet>`),
    ...Object.fromEntries(Object.entries(more).map(([name, xml]) => [name, strToU8(xml)])),
  })
}

export const sheetRow = (number: number, cells: Record<string, string>) =>
  `<row r="${number}">${Object.entries(cells)
    .map(([column, text]) => `<c r="${column}${number}" t="inlineStr"><is><t>${text}</t></is></c>`)
    .join('')}</row>`

export function workbookOf(grid: string[][]) {
  const escape = (text: string) => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)
  const lettered = (cells: string[]) =>
    Object.fromEntries(cells.map((text, at) => [String.fromCharCode(65 + at), escape(text)]))
  return workbook(grid.map((cells, at) => sheetRow(at + 1, lettered(cells))).join(''))
}
