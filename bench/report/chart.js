import { formatRatio } from './tables.js';

const WIDTH = 780;
const ROW = 40;
const TOP = 64;
const [LEFT, RIGHT] = [290, WIDTH - 60];
const [FASTER, SLOWER] = ['#0b6158', '#b4541a'];

/** Bars on a logarithmic scale that start at 1, so that a win and a loss look alike. */
export function drawChart(races) {
  const logarithms = races.flatMap(({ ratio }) => [ratio, 0.5, 1.5]).map(Math.log);
  const [least, most] = [Math.min(...logarithms), Math.max(...logarithms)];
  const xOf = (ratio) =>
    Math.round(LEFT + ((Math.log(ratio) - least) / (most - least)) * (RIGHT - LEFT));
  const height = TOP + races.length * ROW + 8;

  const rows = races.map(({ title, ratio, peer }, index) => {
    const y = TOP + index * ROW;
    const [from, to] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
    return `
  <text x="16" y="${y + 13}">${title}</text>
  <text x="16" y="${y + 28}" font-size="11" fill="#59616b">against ${peer}</text>
  <rect x="${from}" y="${y + 6}" width="${Math.max(to - from, 1)}" height="20" fill="${ratio <= 1 ? FASTER : SLOWER}"/>
  <text x="${WIDTH - 12}" y="${y + 21}" text-anchor="end" font-weight="bold">${formatRatio(ratio)}</text>`;
  });

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
  <rect width="${WIDTH}" height="${height}" fill="#fff"/>
  <text x="16" y="24" font-size="15" font-weight="bold">Bellwire's time over the peer's</text>
  <text x="16" y="43" font-size="11" fill="#59616b">Logarithmic scale.</text>
  <text x="${xOf(1) - 8}" y="${TOP - 10}" text-anchor="end" fill="${FASTER}">← faster</text>
  <text x="${xOf(1) + 8}" y="${TOP - 10}" fill="${SLOWER}">slower →</text>
  <path d="M${xOf(1)} ${TOP - 22}V${height - 8}" stroke="#8b939c"/>${rows.join('')}
</svg>
`;
}
