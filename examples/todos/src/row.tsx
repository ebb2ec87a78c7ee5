import { memo, useRef, useState, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { edit, remove, type Todo } from './todos.js';

/**
 * A todo that has not changed stays the same object, even in a list that came from another tab. So
 * with `memo`, ticking one row renders only that row.
 */
export const Row = memo(function Row({ todo: { id, title, done } }: { todo: Todo }) {
  /** The text in the editor, or undefined while the row is not being edited. */
  const [draft, setDraft] = useState<string>();
  const editButton = useRef<HTMLButtonElement>(null);

  function save(text: string) {
    if (text.trim()) edit(id, { title: text.trim() });
    else remove(id);
    setDraft(undefined);
  }

  /** Enter and Escape remove the focused editor, so a keyboard user needs the focus put back. */
  function closeByKey(event: SyntheticEvent, close: () => void) {
    event.preventDefault();
    flushSync(close);
    editButton.current?.focus();
  }

  if (draft !== undefined) {
    return (
      <li className="row">
        <form className="row grow" onSubmit={(event) => closeByKey(event, () => save(draft))}>
          <input
            className="grow"
            aria-label={`New title for ${title}`}
            autoFocus
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
            onBlur={() => save(draft)}
            onKeyDown={(event) => {
              if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
              closeByKey(event, () => setDraft(undefined));
            }}
          />
        </form>
      </li>
    );
  }

  return (
    <li className="row">
      <input
        type="checkbox"
        aria-label={title}
        checked={done}
        onChange={() => edit(id, { done: !done })}
      />
      <span className="title grow" onDoubleClick={() => setDraft(title)}>
        {title}
      </span>
      <button
        ref={editButton}
        className="quiet"
        aria-label={`Edit ${title}`}
        onClick={() => setDraft(title)}
      >
        Edit
      </button>
      <button
        className="quiet"
        aria-label={`Delete ${title}`}
        data-removes="#new-todo"
        onClick={() => remove(id)}
      >
        ✕
      </button>
    </li>
  );
});
