// Run it with: npm run demo:react
import '../jitless.js';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { OrderEditor } from './order-editor.js';

createRoot(document.querySelector('#editor')!).render(
  <StrictMode>
    <OrderEditor />
  </StrictMode>,
);
