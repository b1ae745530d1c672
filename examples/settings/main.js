// Run it with: npm run build && node examples/serve.js examples/settings
import './settings.css';
import { bindObject } from 'callbyname/form';
import { dump } from 'callbyname/reflect';
import { Settings } from './settings.js';

const form = document.querySelector('form');
const settings = new Settings();
const { refresh } = bindObject(form, settings);

// These listeners come after those of the binding, so the object and the messages are up to date.
form.addEventListener('input', showPage);
form.addEventListener('focusout', showPage);
document.querySelector('#reset-appearance').addEventListener('click', () => {
  settings.resetAppearance();
  refresh();
  showPage();
});
showPage();

function showPage() {
  for (const message of form.querySelectorAll('.message')) {
    const control = form.querySelector(`[aria-describedby="${message.id}"]`);
    if (message.textContent !== control.validationMessage) message.textContent = control.validationMessage;
  }
  document.documentElement.style.colorScheme = settings.theme === 'system' ? '' : settings.theme;
  document.querySelector('#sample').style.fontSize = `${settings.fontSize}px`;
  document.querySelector('#state').textContent = dump(settings);
}
