import '../jitless.js';
import { createForm, focusFirstIssue, renderForm, type ServerIssue } from 'callbyname/form';
import { loadOrder, type OrderJson } from './api.js';
import { Order } from './order.js';

const element = document.forms[0]!;
const status = document.querySelector('#status')!;
/** The server answers a post with this page, and puts in it what was posted and what is wrong with that. */
const answer = document.querySelector('#answer')!.textContent;

if (answer) showAnswer(JSON.parse(answer));
else await showStored();

function show(values: Partial<OrderJson>) {
  const form = createForm(Order, { values });
  renderForm(element, form, { names: 'brackets' });
  return form;
}

function showAnswer({ values, issues }: { values: Partial<OrderJson>; issues: ServerIssue[] }) {
  // So that a reload does not post again.
  history.replaceState(null, '', 'plain.html');
  const form = show(values);
  if (issues.length > 0) {
    status.textContent = 'The order was not saved.';
    form.setIssues(issues);
    focusFirstIssue(element);
  } else {
    status.textContent = 'The order was saved.';
    form.subscribe('', () => {
      status.textContent = form.status.dirty ? 'Unsaved changes' : 'The order was saved.';
    });
  }
}

async function showStored() {
  status.textContent = 'Loading…';
  try {
    show(await loadOrder());
    status.textContent = '';
  } catch (error) {
    console.warn(error);
    status.textContent = 'The order could not be loaded. Reload the page to try again.';
  }
}
