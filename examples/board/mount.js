import { fileURLToPath } from 'node:url';

/** Serves the page with its broker's address, under a policy that allows that one connection. */
export function boardMount({ url, protocolVersion }) {
  const attribute = JSON.stringify({ url, protocolVersion }).replace(
    /[&"]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
  const policy = `default-src 'self'; connect-src 'self' ${new URL(url).origin}`;
  return {
    path: '/board/',
    folder: fileURLToPath(new URL('.', import.meta.url)),
    headers: { 'content-security-policy': policy },
    editHtml: (html) => html.replace('data-broker', () => `data-broker="${attribute}"`),
  };
}
