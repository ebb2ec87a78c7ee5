const whole = (number) => (Math.round(number) || 0).toLocaleString('en');
const nanoseconds = (time) => (time < 100 ? time.toFixed(1) : whole(time));

export const formatRatio = (ratio) => ratio.toFixed(ratio < 0.1 ? 3 : 2);

/** A Markdown table, padded so that it reads well in a terminal too. */
function table(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

export function comparisonTable(versions) {
  return table(
    [
      'Libraries',
      'Lines of your own',
      'Gzipped bytes',
      'Lost of 200 in the race',
      'Lost of 10 on unload',
    ],
    versions.map(({ title, lines, bytes, lost }) => [
      title,
      whole(lines),
      whole(bytes),
      lost.map(({ inRace }) => inRace).join(', '),
      lost.map(({ onUnload }) => onUnload).join(', '),
    ]),
  );
}

export function ratioTable(races) {
  return table(
    ['Case', 'Our time over the peer', 'Peer', 'Our nanoseconds'],
    races.map(({ title, ratio, peer, times }) => [
      title,
      formatRatio(ratio),
      peer,
      nanoseconds(times.Bellwire),
    ]),
  );
}

export function stateTable(races) {
  const peers = ['zustand', 'nanostores'];
  return table(
    ['Case', ...peers.map((peer) => `Our time over ${peer}`), 'Our nanoseconds'],
    races.map(({ title, times }) => [
      title,
      ...peers.map((peer) => (times[peer] ? formatRatio(times.Bellwire / times[peer]) : '')),
      nanoseconds(times.Bellwire),
    ]),
  );
}

export function baselineTable(rows) {
  return table(
    ['Nanoseconds', 'Now', 'Baseline', 'Ratio'],
    rows.map(({ title, now, baseline }) => [
      title,
      nanoseconds(now),
      nanoseconds(baseline),
      formatRatio(now / baseline),
    ]),
  );
}

export function hookTable(rows) {
  return table(
    ['Case', 'Our time over the peer', 'Peer', 'Peer over itself', 'Our nanoseconds'],
    rows.map(({ title, ratio, peer, control, time }) => [
      title,
      formatRatio(ratio),
      peer,
      formatRatio(control),
      nanoseconds(time),
    ]),
  );
}

export function busTable(races) {
  const inNode = races.filter(({ where }) => where === 'node');
  const libraries = inNode[0]?.libraries ?? [];
  return table(
    ['Nanoseconds', ...libraries],
    inNode.map(({ title, times }) => [title, ...libraries.map((name) => nanoseconds(times[name]))]),
  );
}

export function domTable(races) {
  const others = ({ Bellwire, ...times }) =>
    Object.entries(times).map(
      ([name, time]) => `${name}: ${nanoseconds(time)} (ours is ${formatRatio(Bellwire / time)}×)`,
    );
  return table(
    ['Nanoseconds', 'Bellwire', 'Others'],
    races
      .filter(({ where }) => where === 'browser')
      .map(({ title, times }) => [title, nanoseconds(times.Bellwire), others(times).join('; ')]),
  );
}

export function growthTable(rows) {
  return table(
    ['Nanoseconds', 'Size', 'At that size', 'At ten times the size', 'Ratio'],
    rows.map(({ title, size, small, large }) => [
      title,
      whole(size),
      nanoseconds(small),
      nanoseconds(large),
      formatRatio(large / small),
    ]),
  );
}

export function panelTable(kinds, rows) {
  const cell = ({ small, large }) => `${(large / small).toFixed(1)}× (${whole(large)} ms)`;
  return table(
    ['5,000 panels over 500', ...kinds],
    rows.map(({ title, cells }) => [title, ...cells.map(cell)]),
  );
}

export function memoryTable({ bytes, bytesWithSignal, leak }) {
  return table(
    ['Library', 'Bytes for each subscription', 'Heap growth after a million cycles, kB'],
    [
      ...Object.keys(bytes).map((name) => [name, whole(bytes[name]), whole(leak[name] / 1000)]),
      ['Bellwire, with a shared signal', whole(bytesWithSignal), ''],
    ],
  );
}

export function channelTable(times) {
  return table(
    ['Sender', 'Events a second', 'Time over `postMessage`'],
    Object.entries(times).map(([name, time]) => [
      name,
      whole(1e9 / time),
      formatRatio(time / times.postMessage),
    ]),
  );
}

export function requestTable(rows) {
  const names = Object.keys(rows[0].times);
  return table(
    ['Microseconds', ...names, 'Our time over Comlink'],
    rows.map(({ title, times }) => [
      title,
      ...names.map((name) => (times[name] / 1000).toFixed(1)),
      formatRatio(times.Bellwire / times.Comlink),
    ]),
  );
}

export function mqttTable(rows) {
  return table(
    [
      'Receivers',
      'Our deliveries a second',
      "MQTT.js's",
      'Our time over MQTT.js',
      'Packets when one more joins',
    ],
    rows.map(({ hearers, times, joining }) => [
      whole(hearers),
      whole(1e9 / times.Bellwire),
      whole(1e9 / times['MQTT.js']),
      formatRatio(times.Bellwire / times['MQTT.js']),
      whole(joining),
    ]),
  );
}

export function sizeTable(sizes) {
  return table(
    ['Import', 'Bytes', 'Budget'],
    sizes.map(({ title, bytes, budget }) => [title, whole(bytes), budget ? whole(budget) : '']),
  );
}

export function typeTable(plain, withPattern) {
  return table(
    ['Program', 'Milliseconds', 'Ratio'],
    [
      ['500 names', whole(plain), formatRatio(1)],
      ['The same, with one pattern', whole(withPattern), formatRatio(withPattern / plain)],
    ],
  );
}

export function checkTable(rows) {
  return table(
    ['Modules', 'Our milliseconds', 'Our time over tsc', 'Our MB', "tsc's MB"],
    rows.map(({ modules, times, memory }) => [
      whole(modules),
      whole(times.Bellwire),
      formatRatio(times.Bellwire / times.tsc),
      whole(memory.Bellwire / 1e6),
      whole(memory.tsc / 1e6),
    ]),
  );
}

export function tracingTable({ untraced, traced }) {
  return table(
    ['Emit', 'Nanoseconds', 'Ratio'],
    [
      ['Untraced', nanoseconds(untraced), '1'],
      ['Traced', nanoseconds(traced), whole(traced / untraced)],
    ],
  );
}
