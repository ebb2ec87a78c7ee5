// Fill this in from the Firebase console: Project settings, Your apps.
// While `projectId` is empty, the page runs offline.
export const firebaseConfig = {
  apiKey: '',
  authDomain: '',
  projectId: '',
  appId: '',
};
