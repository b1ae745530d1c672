import { getOrAdd } from '../../basics/get-or-add.js';
import { escapeText } from './escape-text.js';
import { DECLARATION, MAIN } from './parts.js';

/** The index of each cell format that every workbook has. */
export const STYLE = { header: 1, day: 2, time: 3, integer: 4, lines: 5 };
const FIXED_STYLES = 6;
/** Lower numbers are Excel's own formats, and our two for dates. */
const FIRST_FREE_FORMAT = 166;

/** The cell formats that the sheets of a workbook share. */
export class Styles {
  private readonly indexes = new Map<string, number>();

  indexOf(numberFormat: string): number {
    return getOrAdd(this.indexes, numberFormat, () => FIXED_STYLES + this.indexes.size);
  }

  toXml(): string {
    const codes = [...this.indexes.keys()];
    const formats = codes.map(
      (code, at) => `<numFmt numFmtId="${FIRST_FREE_FORMAT + at}" formatCode="${escapeText(code)}"/>`,
    );
    const styles = codes.map(
      (_, at) =>
        `<xf numFmtId="${FIRST_FREE_FORMAT + at}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`,
    );
    return `${DECLARATION}<styleSheet xmlns="${MAIN}">
<numFmts count="${2 + codes.length}"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/>${formats.join('')}</numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${FIXED_STYLES + codes.length}"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="1" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1"><alignment wrapText="1"/></xf>${styles.join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
  }
}
