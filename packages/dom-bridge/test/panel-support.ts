export const BIND = `<script type="module">
  for (const type of ['show', 'hide']) {
    document.addEventListener('bellwire:' + type, ({ target }) => calls.push(type + ' ' + target.id));
  }
  window.unbind = bellwire.bindActions();
</script>`;

export const displayOf = (page, selector) =>
  page.$eval(selector, (element) => getComputedStyle(element).display);
export const statesOf = (page) => () =>
  page.$$eval('[data-panel-state]', (all) => all.map((each) => each.dataset.panelState).join(' '));
export const focusOf = (page) => page.evaluate(() => document.activeElement.id);
export const topOf = (page, selector) =>
  page.$eval(selector, (element) => Math.round(element.getBoundingClientRect().top));
