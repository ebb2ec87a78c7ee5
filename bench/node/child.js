// Measures one library on one case, in a process of its own, and prints the figure.
const [library, name, size] = process.argv.slice(2);

if (name === 'channel') {
  const { timeChannel } = await import('./channel.js');
  console.log(String(await timeChannel(library)));
} else if (name === 'request') {
  const { timeRequests } = await import('./request.js');
  console.log(String(await timeRequests(library, Number(size))));
} else if (name === 'set' || name === 'update' || name === 'storedWrite') {
  const { stateCases } = await import('./state.js');
  console.log(String(await stateCases[name](library)));
} else if (name === 'mqtt' || name === 'joining') {
  const { countJoining, timeMqtt } = await import('./mqtt.js');
  const count = Number(size);
  console.log(String(await (name === 'mqtt' ? timeMqtt(library, count) : countJoining(count))));
} else {
  const { cases, warmUp } = await import('./cases.js');
  const { libraries } = await import('./libraries.js');
  const { features } = await import('./features.js');
  const loaded = await libraries[library]?.();
  if (loaded) warmUp(loaded);
  const figure = features[name]
    ? features[name][library](Number(size))
    : cases[name](loaded, Number(size));
  console.log(String(await figure));
}
