import '../../../examples/jitless.js';
import './page.css';
import * as form from 'callbyname/form';
import * as picker from 'callbyname/picker';
import * as schema from 'callbyname/schema';
import { z } from 'zod';

Object.assign(window, form, picker, schema, { z });
