// npm run bench [-- part… --rounds 5 --match emit --write]. See docs/performance.md.
import { cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { hasMosquitto, HOW_TO_GET_MOSQUITTO } from '../scripts/mosquitto.js';
import { measureCommand } from './check.js';
import { describeVersions } from './comparison/compare.js';
import { inRounds, median, openMeter } from './measure.js';
import {
  EMITTERS,
  FEATURES,
  GROWTH,
  HOOKS,
  PANEL_KINDS,
  PANEL_STEPS,
  RACES,
  STATE,
} from './plan.js';
import { drawChart } from './report/chart.js';
import { writePage } from './report/page.js';
import * as tables from './report/tables.js';
import { measureSizes } from './size.js';
import { timeTypes } from './types.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    match: { type: 'string' },
    baseline: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const isChosen = ({ title }) => new RegExp(values.match ?? '', 'i').test(title);

async function runRaces(planned) {
  const races = [];
  for (const race of planned.filter(isChosen)) {
    const { where, name, size, libraries, against } = race;
    console.error(`Measuring: ${race.title}`);
    const times = await inRounds(libraries, rounds, (library) => meter[where](library, name, size));
    const [peer] = against.toSorted((one, other) => times[one] - times[other]);
    races.push({ ...race, times, peer, ratio: times.Bellwire / times[peer] });
  }
  return races;
}

let chart;

/** Each measures, and returns sections of the performance page by name. */
const parts = {
  async comparison() {
    const versions = (await describeVersions()).map((version) => ({ ...version, lost: [] }));
    for (let round = 0; round < rounds; round++) {
      for (const { code, lost } of versions) lost.push(await meter.countLost(code));
    }
    return { comparison: tables.comparisonTable(versions) };
  },

  async features() {
    const races = await runRaces(FEATURES);
    chart = drawChart(races);
    return { features: tables.ratioTable(races) };
  },

  async state() {
    return { state: tables.stateTable(await runRaces(STATE)) };
  },

  async hooks() {
    const rows = [];
    for (const row of HOOKS.filter(isChosen)) {
      const pages = [];
      for (let round = 0; round < rounds; round++) {
        pages.push(await meter.hooks(row.hook, row.step, round));
      }
      const over = (name) => median(pages.map((times) => times[name] / times.peer));
      const time = median(pages.map(({ Bellwire }) => Bellwire));
      rows.push({ ...row, time, ratio: over('Bellwire'), control: over('control') });
    }
    return { hooks: tables.hookTable(rows) };
  },

  async speed() {
    const races = await runRaces(RACES);
    const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}`;
    return {
      machine: `Measured on ${machine}, with Node ${process.versions.node} and Chromium ${meter.chromiumVersion}, in ${rounds} rounds.`,
      ratios: tables.ratioTable(races),
      bus: tables.busTable(races),
      dom: tables.domTable(races),
    };
  },

  async growth() {
    const rows = [];
    for (const row of GROWTH.filter(isChosen)) {
      const sizes = [row.size, row.size * 10];
      const times = await inRounds(sizes, rounds, (size) =>
        meter[row.where]('Bellwire', row.name, size),
      );
      rows.push({ ...row, small: times[sizes[0]], large: times[sizes[1]] });
    }
    return { growth: tables.growthTable(rows) };
  },

  async panels() {
    const rows = [];
    for (const [step, title] of Object.entries(PANEL_STEPS)) {
      if (!isChosen({ title })) continue;
      const cells = [];
      for (const kind of Object.values(PANEL_KINDS)) {
        // Each figure is the fastest of five already.
        const measure = (size) => meter.browser({ step, ...kind }, 'panelStep', size);
        cells.push({ small: await measure(500), large: await measure(5000) });
      }
      rows.push({ title, cells });
    }
    return { panels: tables.panelTable(Object.keys(PANEL_KINDS), rows) };
  },

  async inspector() {
    const times = await inRounds(['untraced', 'traced'], rounds, (name) =>
      meter.node(name, 'tracing'),
    );
    return { inspector: tables.tracingTable(times) };
  },

  async memory() {
    const weigh = (name, size) =>
      inRounds(EMITTERS, 1, (library) => meter.node(library, name, size));
    return {
      memory: tables.memoryTable({
        bytes: await weigh('bytes', 100_000),
        bytesWithSignal: meter.node('Bellwire', 'bytesWithSignal', 100_000),
        leak: await weigh('leak', 1_000_000),
      }),
    };
  },

  async channel() {
    const times = await inRounds(['Bellwire', 'postMessage'], rounds, (name) =>
      meter.node(name, 'channel'),
    );
    return { channel: tables.channelTable(times) };
  },

  async request() {
    const rows = [];
    for (const [title, inFlight] of [
      ['One at a time', 1],
      ['1,000 in flight', 1000],
    ]) {
      const times = await inRounds(['Bellwire', 'Comlink', 'postMessage'], rounds, (name) =>
        meter.node(name, 'request', inFlight),
      );
      rows.push({ title, times });
    }
    return { request: tables.requestTable(rows) };
  },

  async mqtt() {
    if (!hasMosquitto) {
      console.error(`Skipping MQTT. ${HOW_TO_GET_MOSQUITTO}`);
      return {};
    }
    const rows = [];
    for (const hearers of [1, 100, 1000]) {
      const times = await inRounds(['Bellwire', 'MQTT.js'], rounds, (name) =>
        meter.node(name, 'mqtt', hearers),
      );
      rows.push({ hearers, times, joining: meter.node('Bellwire', 'joining', hearers) });
    }
    return { mqtt: tables.mqttTable(rows) };
  },

  async types() {
    const times = await inRounds([false, true], rounds, timeTypes);
    return { types: tables.typeTable(times.false, times.true) };
  },

  async check() {
    const rows = [];
    for (const modules of [200, 2000]) {
      const memory = {};
      const times = await inRounds(['Bellwire', 'tsc'], rounds, (name) => {
        const measured = measureCommand(name, modules);
        memory[name] = measured.memory;
        return measured.time;
      });
      rows.push({ modules, times, memory });
    }
    return { check: tables.checkTable(rows) };
  },

  size: async () => ({ size: tables.sizeTable(await measureSizes()) }),
};

/** Our own times beside those of the same cases in another clone, which has been set up. */
async function compareWith(clone) {
  const meters = { now: meter, baseline: await openMeter(resolve(clone)) };
  const rows = [];
  try {
    for (const { title, where, name, size } of [...RACES, ...FEATURES].filter(isChosen)) {
      console.error(`Measuring: ${title}`);
      const measure = (build) => meters[build][where]('Bellwire', name, size);
      rows.push({ title, ...(await inRounds(Object.keys(meters), rounds, measure)) });
    }
  } finally {
    await meters.baseline.close();
  }
  return tables.baselineTable(rows);
}

const chosen = positionals.length || values.baseline ? positionals : Object.keys(parts);
if (
  !chosen.every((name) => Object.hasOwn(parts, name)) ||
  !(rounds >= 1) ||
  (values.match && values.write)
) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(parts).join(' ')}] [--rounds 5] [--baseline clone] [--match pattern | --write]`,
  );
  process.exit(2);
}

const meter = await openMeter();
const sections = {};
try {
  if (values.baseline) console.log(`\n${await compareWith(values.baseline)}`);
  for (const name of chosen) {
    const measured = await parts[name]();
    for (const section of Object.values(measured)) console.log(`\n${section}`);
    Object.assign(sections, measured);
  }
} finally {
  await meter.close();
}
if (values.write) await writePage(sections, chart);
