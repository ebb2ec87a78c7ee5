/** The host's `all: initial` blocks inherited styles, and `!important` beats the page's rules. */
export const STYLES = `
:host { all: initial !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }

aside {
  --back: #ffffff; --bar: #f3f5f6; --hover: #eaf1f0; --line: #d8dde1;
  --ink: #1f2328; --soft: #56606a; --accent: #0b6158; --on-accent: #ffffff; --tint: #e1f0ed;
  --link: #1f4fa8; --link-back: #e4ecfb; --warning: #774b00; --warning-back: #fdf0cf;
  --error: #a8201a; --error-back: #fde7e5;
  --mono: 12px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  color-scheme: light dark;
  color: var(--ink);
  direction: ltr;
  font: 13px/1.45 system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  aside {
    --back: #1b1e23; --bar: #24282f; --hover: #27312f; --line: #3a404a;
    --ink: #e9eaec; --soft: #a9b1bb; --accent: #6fd3c4; --on-accent: #10201e; --tint: #1c3a36;
    --link: #a5c3ff; --link-back: #22304d; --warning: #f5cf78; --warning-back: #3f3214;
    --error: #ffaaa3; --error-back: #47211f;
  }
}
@media print { aside { display: none; } }

button, input {
  min-height: 26px; padding: 2px 10px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--back); color: inherit; font: inherit;
}
button { cursor: pointer; white-space: nowrap; }
button:hover { background: var(--hover); }
button[aria-pressed='true'] { border-color: var(--accent); background: var(--tint); color: var(--accent); }
input::placeholder { color: var(--soft); opacity: 1; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.spacer { position: absolute; left: 0; width: 1px; pointer-events: none; }
.opener, .panel, .outline { position: fixed; z-index: 2147483647; }
.opener {
  right: 12px; bottom: 12px; display: flex; gap: 6px; align-items: center; min-height: 34px;
  padding: 0 14px; border: 0; border-radius: 17px; box-shadow: 0 2px 10px #0004; font-weight: 600;
}
.opener, .opener:hover { background: var(--accent); color: var(--on-accent); }
.opener:focus-visible { outline-offset: 2px; }
.outline { border: 2px solid #e8590c; background: #e8590c22; pointer-events: none; }

.panel {
  inset: auto 0 0; display: flex; flex-direction: column; height: max(46vh, 260px); max-height: 100vh;
  border-top: 1px solid var(--line); background: var(--back); box-shadow: 0 -4px 18px #0002;
}
.panel.tall { height: 90vh; }
.bar {
  display: flex; flex-wrap: wrap; gap: 0 12px; align-items: center; padding: 0 8px;
  border-bottom: 1px solid var(--line); background: var(--bar);
}
[role='tablist'] { display: flex; }
[role='tab'] {
  display: flex; gap: 6px; align-items: center; height: 36px; border: 0; border-radius: 0;
  background: none; color: var(--soft);
}
[role='tab'][aria-selected='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--ink); font-weight: 600; }
.tools { display: flex; flex: 1 1 340px; gap: 6px; justify-content: flex-end; padding: 4px 0; min-width: 0; }
.tools input { flex: 1; min-width: 0; max-width: 280px; }
[role='tabpanel'] { position: relative; flex: 1; overflow: auto; overscroll-behavior: contain; }

.badge { padding: 0 7px; border-radius: 9px; background: var(--bar); color: var(--soft); font-size: 11px; line-height: 18px; white-space: nowrap; }
.link { background: var(--link-back); color: var(--link); }
.held { background: var(--tint); color: var(--accent); }
.warning { background: var(--warning-back); color: var(--warning); }
.error { background: var(--error-back); color: var(--error); }
.name, .site, .time, .preview, .function, .failure, .node, pre, code { font: var(--mono); }
.name { color: var(--accent); font-weight: 600; }
.site, .time, .preview { color: var(--soft); }
.mark { color: var(--soft); font-size: 11px; font-style: italic; white-space: nowrap; }
.thrown, .subscribed, .given { display: block; color: var(--soft); }
li .thrown { padding-left: 16px; }
.thrown code, .given code { margin-left: 8px; padding: 0 4px; border-radius: 3px; background: var(--bar); color: var(--ink); }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.empty { padding: 40px 16px; text-align: center; }
.empty p { margin: 4px 0 0; color: var(--soft); }

.older { display: block; margin: 6px auto; }
.event { border-bottom: 1px solid var(--line); }
.event.has-failed { box-shadow: inset 3px 0 var(--error); }
summary {
  display: grid; grid-template-columns: 10px 92px minmax(0, 2fr) minmax(0, 3fr) minmax(0, 1.5fr) 260px;
  gap: 10px; align-items: center; min-height: 27px; padding: 0 10px; cursor: pointer; list-style: none;
}
summary::-webkit-details-marker { display: none; }
summary::before { content: ''; border: 4px solid transparent; border-left: 6px solid var(--soft); border-right: 0; width: 0; }
[open] > summary::before { rotate: 90deg; }
summary:hover, [open] > summary, tbody tr:hover, .problem:hover { background: var(--hover); }
summary > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
summary .source { color: var(--soft); }
.caused { padding-left: calc((var(--depth) - 1) * 14px); }
.caused::before { content: ''; display: inline-block; width: 7px; height: 7px; margin: 0 5px 3px 3px; border: solid var(--soft); border-width: 0 0 1px 1px; }
.outcome { display: flex; gap: 4px; justify-content: flex-end; }
dl { display: grid; grid-template-columns: 76px minmax(0, 1fr); gap: 6px 10px; align-items: baseline; margin: 0; padding: 8px 12px 10px 30px; }
dt { color: var(--soft); }
dd, ul, pre { margin: 0; padding: 0; overflow-wrap: anywhere; }
ul { list-style: none; }
pre { white-space: pre-wrap; }
dd li > span, dd button { margin-right: 10px; }
li.has-failed > .function, .failure { color: var(--error); }
.failure { padding-left: 16px; }

.lane {
  display: grid; grid-template-columns: minmax(0, 1fr) 64px minmax(0, 1fr) 64px minmax(0, 1.3fr);
  align-items: center; max-width: 1200px; margin: auto; padding: 4px 10px; border-bottom: 1px solid var(--line);
}
.lane.heading { position: sticky; top: 0; z-index: 1; background: var(--back); color: var(--soft); }
.lane.heading :first-child { text-align: right; }
.lane.heading :nth-child(3), .node.name { text-align: center; }
.lane ul { display: flex; flex-direction: column; gap: 4px; align-items: flex-start; }
.lane .sources { align-items: flex-end; }
.node { position: relative; max-width: 100%; height: 22px; padding: 1px 8px; overflow: hidden; border: 1px solid var(--line); border-radius: 6px; text-overflow: ellipsis; white-space: nowrap; }
.node.name { border-color: var(--accent); border-radius: 11px; background: var(--tint); font-weight: 600; }
.node.more { border-style: dashed; color: var(--soft); }
svg { overflow: visible; }
svg .line { fill: none; stroke: var(--soft); }
svg .head { fill: var(--soft); }
svg text { fill: var(--ink); font-size: 10px; }

table { width: 100%; margin-bottom: 8px; border-collapse: collapse; }
caption { padding: 10px 10px 4px; font-weight: 600; text-align: left; }
th, td { padding: 4px 10px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
td { overflow-wrap: anywhere; }
th { color: var(--soft); font-weight: 400; }
th:first-child { width: 30%; }
:is(th, td):nth-child(4) { text-align: right; }

.problem { display: flex; gap: 10px; align-items: baseline; padding: 7px 10px; border-bottom: 1px solid var(--line); }
.problem .badge { min-width: 66px; text-align: center; }
.problem p { flex: 1; margin: 0; min-width: 0; overflow-wrap: anywhere; }

@media (max-width: 720px) {
  .panel { height: 62vh; }
  .tools input { max-width: none; }
  summary { grid-template-columns: 10px minmax(0, 1fr) auto; gap: 0 8px; padding: 4px 8px; }
  summary .time, summary .source { display: none; }
  summary .preview { grid-area: 2 / 2 / 3 / 4; }
  dl { grid-template-columns: minmax(0, 1fr); gap: 2px; padding-left: 26px; }
  .lane { grid-template-columns: minmax(0, 1fr); row-gap: 4px; padding: 8px; }
  .lane .name { justify-self: center; min-width: 140px; }
  .lane :is(.sources, .listeners) { align-items: center; }
  .lane.heading, .lane svg { display: none; }
  .node { height: auto; white-space: normal; overflow-wrap: anywhere; }
  .node .unseen { position: static; clip-path: none; color: var(--soft); }
  td :is(.site, .name, .function) { overflow-wrap: normal; }
  th:first-child { width: 25%; }
  th, td { padding: 4px 5px; }
  .problem { flex-wrap: wrap; }
  .problem p { flex-basis: 100%; order: 1; }
  .problem .badge { margin-right: auto; }
}
`;
