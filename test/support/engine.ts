// Pins every path given as text to one engine. test/operations/engine-choice.test.ts proves that it took.
import { configure } from 'callbyname';
import { vi } from 'vitest';

vi.mock('../../src/accessor/limits.js', async (original) => ({
  ...(await original<object>()),
  USES_UNTIL_HOT: process.env.ENGINE === 'interpreter' ? Infinity : 0,
  CACHE_SIZE: 1e6,
  // A plan that may not go down at all leaves every pattern to the general engine.
  ...(process.env.ENGINE === 'interpreter' && { PLANNED_DEPTH: 0 }),
}));

configure({ codegen: process.env.ENGINE !== 'closures' });
