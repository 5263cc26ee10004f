// Workbooks as other programs write them.
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readWorkbook } from '../../src/formats/table/workbook.ts';

function workbook(rows, settings = '') {
  const parts = {
    'xl/workbook.xml': `<x:workbook xmlns:x="x" xmlns:r="r">${settings}<x:sheets><x:sheet name="Old" state="hidden" r:id="a"/><x:sheet name="Doses" r:id="b"/><x:sheet name="Notes" r:id="c"/></x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="b" Target="/xl/worksheets/own.xml"/></Relationships>',
    'xl/sharedStrings.xml': '<sst><si><r><t>Dose, </t></r><r><t>µg</t></r><rPh><t>sound</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0 &quot;days&quot;"/><numFmt numFmtId="165" formatCode="[h]:mm"/></numFmts>
      <cellXfs>${[0, 14, 164, 165, 9].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/worksheets/own.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

test('the first sheet that is shown is read, with its gaps', () => {
  const rows = `<row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t>n</t></is></c></row>
    <row r="3"><c r="A3"><v>0.30000000000000004</v></c><c r="C3"><f>1+1</f><v>2</v></c></row>`;
  expect(readWorkbook(workbook(rows))).toEqual({ text: '\r\n,"Dose, µg",n\r\n0.3,,2', sheets: ['Doses', 'Notes'] });
});

test.each([
  [1, 43835, '2020-01-05'],
  [1, 42373, '2020-01-05', '<x:workbookPr date1904="1"/>'],
  [2, 1.5, '1.5'],
  [3, 1.0625, '25:30:00'],
  [4, 0.07, '7%'],
])('in style %d, %d is %s', (style, value, text, settings) => {
  expect(readWorkbook(workbook(`<row><c s="${style}"><v>${value}</v></c></row>`, settings)).text).toBe(text);
});

test('what is no whole workbook is refused as that', () => {
  expect(() => readWorkbook(workbook('').subarray(0, 300))).toThrow('damaged or cut short');
  expect(() => readWorkbook(zipSync({ 'content.xml': strToU8('<a/>') }))).toThrow('not an Excel workbook');
});
