import { atMost } from '../targets.js';

const layouts = { 'in one list': 1, 'in 100 groups': 100 };

/** Runs in the page. It gives the longest time from an action to the frame that shows it. */
async function slowest({ groups, step }) {
  const fields = Array.from({ length: 5000 }, (_, at) => ({
    path: `${groups > 1 ? `group${at % groups}.` : ''}field${at}`,
    label: `Label ${at}`,
  }));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const timed = async (act) => {
    await painted();
    const start = performance.now();
    act();
    await painted();
    return performance.now() - start;
  };
  window.defineColumnPicker();
  const picker = document.createElement('column-picker');
  const times = {
    open: await timed(() => document.body.append(Object.assign(picker, { fields, rows: [{}] }))),
    filter: 0,
  };
  const search = picker.shadowRoot.querySelector('input');
  for (const value of ['l', 'la', 'label 4', 'label 49', 'label 4999', ''])
    times.filter = Math.max(
      times.filter,
      await timed(() => Object.assign(search, { value }).dispatchEvent(new Event('input'))),
    );
  times['select all'] = await timed(() => picker.shadowRoot.querySelector('button').click());
  if (picker.value.length !== fields.length) throw new Error('Not every field was selected.');
  return times[step];
}

async function inBrowser(settings) {
  const [{ serve }, { launchChromium }] = await Promise.all([
    import('../../examples/serve.js'),
    import('../../test/support/chromium.js'),
  ]);
  const [server, browser] = await Promise.all([serve('test/browser/pages'), launchChromium()]);
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    // A browser that has only just started is still busy with that.
    await page.waitForTimeout(1500);
    return { value: await page.evaluate(slowest, settings) };
  } finally {
    await browser.close();
    server.close();
  }
}

export default ['open', 'filter', 'select all'].map((step) => ({
  name: `picker with 5,000 fields: ${step}`,
  unit: 'ms to the next frame',
  rounds: 3,
  contenders: Object.fromEntries(
    Object.entries(layouts).map(([name, groups]) => [name, () => inBrowser({ groups, step })]),
  ),
  // A tenth of a second is the usual bound for a response to feel immediate.
  targets: [{ ...atMost(100), isMet: (_, values) => Math.max(...Object.values(values)) <= 100 }],
}));
