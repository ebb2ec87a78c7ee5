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

/** An element's attributes of those names, `null` where one is missing. */
export const attributesOf = (page, selector, ...names) =>
  page.$eval(selector, (element, names) => names.map((name) => element.getAttribute(name)), names);

export async function clickAll(page, ...selectors) {
  for (const selector of selectors) await page.click(selector);
}

/** Each gives the page `morph(html)`, which morphs `main` into that HTML as the library does. */
export const MORPHERS = {
  morphdom: `<script src="/node_modules/morphdom/dist/morphdom-umd.js"></script>
    <script>morph = (html) => void morphdom(document.querySelector('main'), '<main>' + html + '</main>')</script>`,
  idiomorph: `<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>
    <script>morph = (html) => void Idiomorph.morph(document.querySelector('main'), html, { morphStyle: 'innerHTML' })</script>`,
  Turbo: `<script type="module">
    import { morphChildren } from '/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js';
    window.morph = (innerHTML) =>
      void morphChildren(document.querySelector('main'), Object.assign(document.createElement('main'), { innerHTML }));
  </script>`,
};
