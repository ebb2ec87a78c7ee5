// Answers the four calls that the Auth SDK makes, so that the site starts with no Firebase project.
// The accounts are kept in memory and the tokens are not signed, so this is only for a demo.
import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';

const HOUR = 3600;

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const decode = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));
const idOf = (email) => createHash('sha256').update(email).digest('hex').slice(0, 28);

function tokenFor(email) {
  const [id, now] = [idOf(email), Math.floor(Date.now() / 1000)];
  const claims = { sub: id, user_id: id, email, aud: 'demo-notes', iat: now, exp: now + HOUR };
  return `${encode({ alg: 'none', typ: 'JWT' })}.${encode(claims)}.`;
}

function sessionFor(email) {
  const token = tokenFor(email);
  return { localId: idOf(email), email, idToken: token, refreshToken: token, expiresIn: `${HOUR}` };
}

export function demoAccountMounts() {
  const passwords = new Map();

  /** Each gives the answer, or throws one of Firebase's error codes. */
  const calls = {
    'accounts:signUp'({ email, password }) {
      if (passwords.has(email.toLowerCase())) throw new Error('EMAIL_EXISTS');
      passwords.set(email.toLowerCase(), password);
      return sessionFor(email.toLowerCase());
    },
    'accounts:signInWithPassword'({ email, password }) {
      if (!password || passwords.get(email.toLowerCase()) !== password) {
        throw new Error('INVALID_LOGIN_CREDENTIALS');
      }
      return sessionFor(email.toLowerCase());
    },
    'accounts:lookup'({ idToken }) {
      const { sub, email } = decode(idToken);
      return { users: [{ localId: sub, email }] };
    },
    token({ refresh_token }) {
      const token = tokenFor(decode(refresh_token).email);
      return { access_token: token, refresh_token: token, expires_in: `${HOUR}` };
    },
  };

  async function handle(request, response) {
    const name = new URL(request.url, 'http://localhost').pathname.split('/').at(-1);
    const send = (status, answer) =>
      response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify(answer));
    try {
      if (!Object.hasOwn(calls, name)) throw new Error('OPERATION_NOT_ALLOWED');
      const body = await text(request);
      const given =
        name === 'token' ? Object.fromEntries(new URLSearchParams(body)) : JSON.parse(body);
      send(200, calls[name](given));
    } catch ({ message }) {
      send(400, { error: { code: 400, message } });
    }
  }

  return ['identitytoolkit', 'securetoken'].map((api) => ({
    path: `/${api}.googleapis.com/`,
    handle,
  }));
}
