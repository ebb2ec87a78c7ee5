import type { Problem, Recording } from '../trace/types.js';
import {
  drawIfChanged,
  elementLabel,
  empty,
  html,
  pointAt,
  setChildren,
  siteLabel,
  type View,
} from './dom.js';

export function createProblemsView(recording: Recording, currentProblems: () => Problem[]): View {
  const rows = new WeakMap<Problem, HTMLElement>();

  const drawRow = (problem: Problem, container: HTMLElement) => {
    const { kind, message, site, element } = problem;
    const dismiss = () => {
      // The button is about to go, and the focus must not fall out of the panel.
      container.focus();
      recording.dismiss(problem);
    };
    return [
      html('span', { class: kind === 'failed' ? 'badge error' : 'badge warning' }, kind),
      html('p', {}, message, ' ', element ? elementLabel(element) : !!site && siteLabel(site)),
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
        .filter(({ kind, message, site }) => matches(kind, message, site))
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
