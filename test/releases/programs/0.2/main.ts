// A program written against 0.2. Add to it, and never change it to suit a later version.
// What 0.2 took over from 0.1 is used in that program's files, where they compile with both.
import '../0.1/core.js';
import '../0.1/form.js';
import '../0.1/xml.js';
import './core.js';
import './reflect.js';
import './schema.js';
import './classes.js';
import './form.js';
import './react.js';
import './table.js';
import './xlsx.js';
import './picker.js';
import './xml.js';
