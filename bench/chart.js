// Usage: node bench/chart.js
// Draws docs/speed.svg from the table of reads by text in docs/performance.md, so that the two agree.
import { readFileSync, writeFileSync } from 'node:fs';

const page = readFileSync('docs/performance.md', 'utf8');
const table = page.slice(page.indexOf('| ns for one `get`')).split('\n\n')[0];
const bars = Array.from(table.matchAll(/^\| ([\w/-]+) \| ([\d.]+) /gm), ([, name, time]) => ({
  name,
  time: Number(time),
})).sort((a, b) => a.time - b.time);

const [LEFT, LONGEST, STEP] = [140, 420, 26];
const rows = bars.map(({ name, time }, at) => {
  const [y, width] = [46 + at * STEP, Math.round((time / bars.at(-1).time) * LONGEST)];
  const isOurs = name === 'callbyname';
  return `<g${isOurs ? ' font-weight="700"' : ''}><text x="${LEFT - 10}" y="${y + 13}" text-anchor="end">${name}</text><rect x="${LEFT}" y="${y}" width="${width}" height="18" rx="3" fill="${isOurs ? '#2457d6' : '#aab1bd'}"/><text x="${LEFT + width + 8}" y="${y + 13}">${time}</text></g>`;
});
const height = 56 + bars.length * STEP;
writeFileSync(
  'docs/speed.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" width="620" height="${height}" viewBox="0 0 620 ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1a1d23">
<rect width="620" height="${height}" rx="8" fill="#fff"/>
<text x="16" y="27" font-size="14" font-weight="700">Nanoseconds for one get by text (less is better)</text>
${rows.join('\n')}
</svg>
`,
);
