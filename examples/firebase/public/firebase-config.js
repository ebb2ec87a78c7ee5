// Fill this in from the Firebase console: Project settings, Your apps.
// While `projectId` is empty, the site runs as a demo, with no account.
export const firebaseConfig = {
  apiKey: '',
  authDomain: '',
  projectId: '',
  appId: '',
};
