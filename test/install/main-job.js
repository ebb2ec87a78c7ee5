// Runs in a project that has installed Bellwire: emits on a bus, and prints who heard it.
// The test puts the imports above this, as ES modules or as CommonJS.
/* global EventBus, bridge, useEvent, toMitt, trace, JSDOM, React, createRoot */
const { window } = new JSDOM('<div></div>');
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });

const heard = [];
const bus = new EventBus();
const recording = trace(bus);
bridge(bus, document, { events: ['greet'] });
document.addEventListener('greet', ({ detail }) => heard.push(`DOM ${detail}`));
toMitt(bus).on('greet', (name) => heard.push(`mitt ${name}`));

function Greeter() {
  useEvent(bus, 'greet', (name) => heard.push(`React ${name}`));
}
React.act(() => createRoot(document.querySelector('div')).render(React.createElement(Greeter)));

bus.emit('greet', 'Ada');
heard.push(`traced ${recording.events[0].heard[0].name}`);
console.log(heard.join(', '));
process.exit();
