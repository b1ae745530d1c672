// Run it with: node examples/serve.js examples/react
import '../jitless.js';
import { createForm } from 'callbyname/form';
import { createElement as h, Profiler, useCallback, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { z } from 'zod';

/** The whole adapter. A component renders again only when its own field changes. */
function useField(form, path) {
  const subscribe = useCallback((listener) => form.subscribe(path, listener), [form, path]);
  const snapshot = () => form.field(path);
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}

function Field({ form, path, label }) {
  const { text, issues, blurred } = useField(form, path);
  const onChange = (event) => form.input(path, event.target.value);
  return h(
    'p',
    null,
    h('label', null, `${label} `, h('input', { value: text, onChange, onBlur: () => form.blur(path) })),
    h('span', { role: 'alert' }, blurred && issues[0]?.message),
  );
}

const form = createForm(
  z.object({ name: z.string(), age: z.int().min(18), address: z.object({ city: z.string() }) }),
);
const labels = { name: 'Name', age: 'Age', 'address.city': 'City' };

// The Profiler only logs each render, to show that there are no others.
const fields = Object.entries(labels).map(([path, label]) =>
  h(
    Profiler,
    { key: path, id: path, onRender: () => console.log('render', path) },
    h(Field, { form, path, label }),
  ),
);
createRoot(document.querySelector('main')).render(fields);
