// Owns Firebase Auth: it signs in and out, and says who the user is.
import {
  browserLocalPersistence,
  connectAuthEmulator,
  createUserWithEmailAndPassword,
  initializeAuth,
  onAuthStateChanged,
  signInWithEmailAndPassword,
  signOut,
} from 'https://www.gstatic.com/firebasejs/12.19.0/firebase-auth.js';
import { bus } from './bus.js';
import { app, localHostOf, projectId } from './firebase.js';
import { respond } from './vendor/standalone.js';

const auth = initializeAuth(app, { persistence: browserLocalPersistence });
// With no project, the server that `npm start` runs keeps the accounts.
const host = localHostOf('auth') ?? (projectId ? undefined : location.host);
if (host) connectAuthEmulator(auth, `http://${host}`, { disableWarnings: true });

// This also hears a sign-in or a sign-out in another tab.
onAuthStateChanged(auth, (user) => {
  bus.emit('auth:user', user && { id: user.uid, email: user.email });
});

const WRONG = 'The email address or the password is wrong.';
const MESSAGES = {
  'auth/invalid-credential': WRONG,
  'auth/user-not-found': WRONG,
  'auth/wrong-password': WRONG,
  'auth/email-already-in-use': 'There is already an account for this address.',
  'auth/network-request-failed': 'The server cannot be reached. Try again.',
};

respond(bus, 'auth:sign-in', async ({ email, password, intent }) => {
  const enter = intent === 'create' ? createUserWithEmailAndPassword : signInWithEmailAndPassword;
  try {
    await enter(auth, email, password);
  } catch (cause) {
    throw new Error(MESSAGES[cause.code] ?? cause.message, { cause });
  }
});

respond(bus, 'auth:sign-out', () => signOut(auth));
