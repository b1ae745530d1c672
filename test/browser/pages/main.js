import '../../../examples/jitless.js';
import './page.css';
import * as form from 'callbyname/form';
import * as schema from 'callbyname/schema';
import { z } from 'zod';

Object.assign(window, form, schema, { z });
