import { chooseEngines, demandedEngines, ENGINES } from '../../scripts/engines.js';

const MOST_SKIPS = 8;

/** Ends a run by saying what each engine did. One that `ENGINE` names and that ran nothing fails it. */
export class EngineReporter {
  onTestRunEnd(modules) {
    const lines = Object.keys(ENGINES).flatMap((engine) => {
      const results = modules
        .filter(({ project }) => project.name === engine)
        .flatMap(({ children }) => [...children.allTests()])
        .map((test) => ({ name: test.name, ...test.result() }));
      const { text, isFailure } = summarize(engine, results);
      if (isFailure) process.exitCode = 1;
      return text;
    });
    const [first] = demandedEngines.length ? [] : chooseEngines();
    const choice = first
      ? ` (ENGINE is not set, so only the first one found is used: ${first})`
      : '';
    console.log(`Engines${choice}\n${lines.join('\n')}\n`);
  }
}

function summarize(engine, results) {
  const ran = results.filter(({ state }) => state === 'passed' || state === 'failed');
  if (!ran.length) {
    const { path, howToGet } = ENGINES[engine];
    const whyLeftOut = demandedEngines.length ? 'ENGINE left it out.' : `Set ENGINE=${engine}.`;
    const whyNot = chooseEngines().includes(engine) ? 'No test of it ran.' : whyLeftOut;
    return {
      text: `  ${engine}: NOT RUN. ${path ? whyNot : howToGet}`,
      isFailure: demandedEngines.includes(engine),
    };
  }
  // A test that a filter left out has no note.
  const skips = results.filter(({ note }) => note);
  const isFailure = skips.length > MOST_SKIPS;
  const text = [
    `  ${engine}: ran ${ran.length} tests, and skipped ${skips.length}`,
    ...skips.map(({ name, note }) => `    "${name}": ${note}`),
    ...(isFailure
      ? [`    That is more than the ${MOST_SKIPS} skips that an engine may have.`]
      : []),
  ];
  return { text, isFailure };
}
