// Usage: npm run demo:wizard
import { launch, startIfMain } from '../launch.js';

export const start = () => launch(import.meta.url, ['main.tsx', 'index.html']);

await startIfMain(import.meta.url, start);
