import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/app';
import { createPortal } from './app/create-portal';
import './app/styles.css';
import { watchForMissingCode } from './lib/missing-code';
import { reportError, watchForUncaughtErrors } from './lib/monitoring';

if (import.meta.env.MODE === 'mock') await (await import('./testing/mock-browser')).startMockApi();

const element = document.querySelector('#root');
if (!element) throw new Error('index.html has no #root.');

watchForUncaughtErrors();
watchForMissingCode();
createRoot(element, { onCaughtError: reportError }).render(
  <StrictMode>
    <App {...createPortal()} />
  </StrictMode>,
);
