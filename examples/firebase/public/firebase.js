import { initializeApp } from 'https://www.gstatic.com/firebasejs/12.19.0/firebase-app.js';
import { firebaseConfig } from './firebase-config.js';

export const { projectId } = firebaseConfig;

/** `npm start` adds these tags, for the services that are to run on this computer. */
export const localHostOf = (service) =>
  document.querySelector(`meta[name="${service}-emulator"]`)?.content;

export const app = initializeApp(
  projectId ? firebaseConfig : { projectId: 'demo-notes', apiKey: 'demo' },
);
