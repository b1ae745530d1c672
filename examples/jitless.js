// zod tries `new Function` when it builds an object schema, which a strict Content Security Policy reports.
// A page imports this before any schema.
import { z } from 'zod';

z.config({ jitless: true });
