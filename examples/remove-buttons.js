// Takes care of focus and double clicks for each button that removes its row from a list. Mark such
// a button with `data-removes`, whose value selects what gets the focus when no row is left.

let hasJustRemoved = false;

function moveFocus(button) {
  const row = button.closest('li');
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  const lastButton = [...(neighbour?.querySelectorAll('[data-removes]') ?? [])].at(-1);
  (lastButton ?? document.querySelector(button.dataset.removes)).focus();
}

function onPress(event) {
  // The second press of a double click would land on whatever has moved under the pointer.
  if (hasJustRemoved && event.detail === 2) {
    event.preventDefault();
    event.stopPropagation();
  } else if (event.type === 'click') {
    const button = event.target.closest('[data-removes]');
    hasJustRemoved = !!button;
    if (button) moveFocus(button);
  }
}

for (const type of ['mousedown', 'click', 'dblclick']) {
  addEventListener(type, onPress, { capture: true });
}
