import '../../../examples/jitless.js';
import './page.css';
import { schemaOf } from 'callbyname/classes';
import * as form from 'callbyname/form';
import { de } from 'callbyname/locales';
import * as picker from 'callbyname/picker';
import * as schema from 'callbyname/schema';
import { fromCsv, resolveColumns, toCsv } from 'callbyname/table';
import { z } from 'zod';

Object.assign(window, form, picker, schema, { z, de, schemaOf, fromCsv, resolveColumns, toCsv });
