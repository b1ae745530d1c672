// A program written against 0.1. Add to it, and never change it to suit a later version.
import './core.js';
import './reflect.js';
import './schema.js';
import './form.js';
import './form-stand-in.js';
import './table.js';
import './xlsx.js';
import './picker.js';
import './xml.js';
