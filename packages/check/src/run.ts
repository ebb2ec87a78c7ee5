// Reads the command line. It is apart from cli.ts so that tests can run it without a process each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMANDS, type Outcome } from './commands.js';
import { didYouMean } from './judge/kinds.js';
import { printable, type Terminal } from './print/terminal.js';
import { nearest } from './product.js';
import { Refusal } from './refusal.js';

export { FUNCTIONS, WITHOUT_NAMES } from './collect/functions.js';

const HELP = `Usage:
  bellwire check [folder]           Report misspelt names, wrong payloads and events that nobody hears
      --strict                      Fail on a warning too
      --json                        Print JSON

  bellwire map [folder]             List each event, with every place that uses it
      --event <name or pattern>     Only these events, such as cart:add or "cart:*"
      --markdown                    Print a catalogue with a diagram
      --json                        Print JSON

  bellwire rename old new [folder]  Rename an event in code, types and HTML
      --dry-run                     List the places, and change nothing

  bellwire --help
  bellwire --version

The folder is the current one unless you give another. The exit status is 1 if check finds an error
or rename leaves work for you, and 2 if the command could not run.`;

const success = (text: string): Outcome => ({ status: 0, lines: [text], notes: [] });

function misused(problem: string): never {
  throw new Refusal(`${problem} Run bellwire --help for the usage.`);
}

function runCommand([name, ...rest]: string[], terminal: Terminal): Outcome {
  if (name === undefined) return { status: 2, lines: [], notes: [HELP] };
  if (!Object.hasOwn(COMMANDS, name)) {
    misused(`"${name}" is not a command.${didYouMean(nearest(name, Object.keys(COMMANDS)))}`);
  }
  const { parameters, options, run } = COMMANDS[name]!;
  const { values, positionals, tokens } = parseArgs({
    args: rest,
    options,
    strict: false,
    tokens: true,
  });

  for (const token of tokens.filter((each) => each.kind === 'option')) {
    const { rawName, value } = token;
    if (!Object.hasOwn(options, token.name)) {
      const meant = nearest(
        rawName,
        Object.keys(options).map((option) => `--${option}`),
      );
      misused(`${name} has no option ${rawName}.${didYouMean(meant)}`);
    }
    const needsValue = options[token.name]!.type === 'string';
    if (needsValue !== (value !== undefined)) {
      misused(`${rawName} ${needsValue ? 'needs a' : 'takes no'} value.`);
    }
  }
  const [folder = '.', ...extra] = positionals.slice(parameters.length);
  if (positionals.length < parameters.length || extra.length) {
    misused(`Expected: bellwire ${[name, ...parameters].join(' ')} [folder].`);
  }
  return run({ names: positionals.slice(0, parameters.length), folder, options: values }, terminal);
}

export function run(words: string[], terminal: Terminal): Outcome {
  if (words.includes('--help') || words.includes('-h') || words[0] === 'help') return success(HELP);
  if (words.includes('--version') || words[0] === '-v') {
    const manifest = readFileSync(join(import.meta.dirname, '../package.json'), 'utf8');
    return success((JSON.parse(manifest) as { version: string }).version);
  }
  try {
    return runCommand(words, terminal);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: 2, lines: [], notes: [printable(`bellwire: ${error.message}`)] };
  }
}
