import assert from 'node:assert/strict';

const LABEL_AND_MESSAGE = `
  const { z } = require('zod');
  const { fields, validate } = require('callbyname/schema');
  z.config(z.locales.de());
  const Row = z.object({ n: z.int().max(1).meta({ label: 'Menge' }).optional() });
  console.log(fields(Row)[0].label, '|', validate(Row, { n: 2 }).issues[0].message);`;

export default {
  'beside exceljs, which has an older saxes'(project) {
    project.install('zod', 'exceljs');
    project.run('npm', ['ls', 'saxes']);
    const program = `
      import { fromXlsx } from 'callbyname/xlsx';
      import ExcelJS from 'exceljs';
      import { z } from 'zod';
      const workbook = new ExcelJS.Workbook();
      workbook.addWorksheet().addRows([['n'], [7]]);
      const { rows } = await fromXlsx(await workbook.xlsx.writeBuffer(), z.object({ n: z.int() }));
      console.log(JSON.stringify(rows));`;
    assert.equal(project.node('main.mjs', program), '[{"n":7}]');
  },

  'with a required zod: labels from 4.1, and the locale from 4.4'(project) {
    project.install('zod@4.1.0');
    assert.match(project.node('main.cjs', LABEL_AND_MESSAGE), /^Menge \|/);
    // The manual's remedy.
    const imported = LABEL_AND_MESSAGE.replace("require('zod')", "await import('zod')");
    assert.match(project.node('main.cjs', `(async () => {${imported}})();`), /^Menge \| Zu groß/);
    project.install('zod@4.4');
    assert.match(project.node('main.cjs', LABEL_AND_MESSAGE), /^Menge \| Zu groß/);
  },
};
