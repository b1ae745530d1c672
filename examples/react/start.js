// Usage: npm run demo:react
import { launch, startIfMain } from '../launch.js';

export const start = () =>
  launch(import.meta.url, ['main.tsx', 'plain.ts', 'index.html', 'plain.html', 'style.css']);

await startIfMain(import.meta.url, start);
