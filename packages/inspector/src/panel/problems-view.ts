import { preview } from '../format.js';
import { failedRecords } from '../trace/hints.js';
import type { Problem, Recording } from '../trace/types.js';
import {
  drawIfChanged,
  elementLabel,
  empty,
  html,
  pointAt,
  setChildren,
  type View,
} from './dom.js';
import type { Places } from './places.js';

export function createProblemsView(
  recording: Recording,
  currentProblems: () => Problem[],
  places: Places,
): View {
  const rows = new WeakMap<Problem, HTMLElement>();

  const whereOf = (problem: Problem) => {
    const { kind, site, element } = problem;
    if (kind !== 'failed') {
      return [element ? elementLabel(element) : !!site && places.siteLabel(problem)];
    }
    const subscribed =
      !!site &&
      html(
        'span',
        { class: 'subscribed' },
        places.nameLabel(problem, 'Subscribed'),
        ' at ',
        places.siteLabel(problem),
      );
    const payload = failedRecords.get(problem)?.payload;
    const given =
      payload !== undefined &&
      html('span', { class: 'given' }, 'First failed on', html('code', {}, preview(payload)));
    return [places.errorLabel(problem), subscribed, given];
  };

  const drawRow = (problem: Problem, container: HTMLElement) => {
    const { kind, message, element } = problem;
    const dismiss = () => {
      // Dismissing removes the focused button, so move focus first to keep it in the panel.
      container.focus();
      recording.dismiss(problem);
    };
    return [
      html('span', { class: kind === 'failed' ? 'badge error' : 'badge warning' }, kind),
      html('p', {}, message, ' ', ...whereOf(problem)),
      !!element &&
        html(
          'button',
          { onclick: () => problem.element!.scrollIntoView({ block: 'start' }) },
          'Show',
        ),
      kind !== 'failed' && html('button', { onclick: dismiss }, 'Dismiss'),
    ];
  };

  return {
    title: 'Problems',
    update(container, { matches, isFiltered }) {
      const shown = currentProblems()
        .filter((problem) =>
          matches(problem.kind, problem.message, ...places.searchTextsOf(problem)),
        )
        .map((problem) => {
          if (!rows.has(problem)) rows.set(problem, html('div', { class: 'problem' }));
          const row = pointAt(rows.get(problem)!, problem.element);
          drawIfChanged(row, problem.message, () => drawRow(problem, container));
          return row;
        });
      const none = isFiltered
        ? empty('No problem matches the filter', 'Clear it to see them all.')
        : empty(
            'No problems found',
            'Failing listeners, unheard events and slips in markup appear here.',
          );
      setChildren(container, shown.length ? shown : [none]);
    },
  };
}
