// What is compared of a form after each edit, and where two such traces part.
import { describeError, textOf } from '../outcome.js';

export const codesOf = (issues) => issues.map(({ path, code }) => `${path} ${code}`).toSorted();
export const resultOf = ({ success, data, issues }) => (success ? { data } : { issues: codesOf(issues) });

/** An object's keys come in the order of the edits, which is no promise. */
export function inOrder(value) {
  if (Array.isArray(value)) return value.map(inOrder);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(
    Object.keys(value)
      .toSorted()
      .map((key) => [key, inOrder(value[key])]),
  );
}

export const stateOf = (form) => ({
  member: inOrder(form.values.member),
  note: form.get('note'),
  issues: codesOf(form.issues),
  changes: form
    .changes()
    .map(({ op, path }) => `${op} ${path}`)
    .toSorted(),
});

/** Makes each edit and then submits. It gives what `look` saw at first and after each step. */
export async function traceOf(form, edits, apply, look = () => stateOf(form)) {
  const trace = [{ step: ['create'], ...look() }];
  for (const step of edits) {
    try {
      const answer = await apply(step);
      trace.push({ step, answer, ...look() });
    } catch (error) {
      trace.push({ step, answer: describeError(error), ...look() });
    }
  }
  return [...trace, { step: ['submit'], answer: inOrder(resultOf(await form.submit())), ...look() }];
}

/** The first step at which the traces of a difference part, with what each side saw there. */
export function partingOf({ before, after }) {
  const at = before.value?.findIndex((seen, index) => textOf(seen) !== textOf(after.value?.[index]));
  const was = before.value?.[at] ?? {};
  return { name: was.step?.[0], args: was.step?.slice(1) ?? [], was, now: after.value?.[at] ?? {} };
}

/** What a trace's last step submitted, as text. */
export const submittedBy = ({ value }) => textOf(value?.at(-1).answer);
