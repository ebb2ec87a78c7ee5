import { useBusState } from '@bellwire/react';
import { useState, type SyntheticEvent } from 'react';
import { FILTERS, useFilter } from './filters.js';
import { Row } from './row.js';
import { add, clearCompleted, markAll, saving, todos } from './todos.js';

export function App() {
  const hasTodos = useBusState(todos, (list) => list.length > 0);
  return (
    <>
      <NewTodo />
      <SaveProblem />
      {hasTodos && (
        <>
          <ToggleAll />
          <List />
          <Footer />
        </>
      )}
    </>
  );
}

function NewTodo() {
  const [title, setTitle] = useState('');

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (title.trim()) add(title.trim());
    setTitle('');
  }

  return (
    <form className="row" onSubmit={submit}>
      <input
        id="new-todo"
        className="grow"
        aria-label="New todo"
        placeholder="What is there to do?"
        autoComplete="off"
        autoFocus
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button className="primary">Add</button>
    </form>
  );
}

function SaveProblem() {
  if (useBusState(saving) !== 'failing') return null;
  return (
    <p className="problem" role="alert">
      Not saved: the browser's storage is full or blocked. Your latest changes will be lost when you
      close this page.
    </p>
  );
}

function ToggleAll() {
  const isAllDone = useBusState(todos, (list) => list.every((todo) => todo.done));
  return (
    <label id="toggle-all" className="row soft">
      <input type="checkbox" checked={isAllDone} onChange={() => markAll(!isAllDone)} />
      Mark all as complete
    </label>
  );
}

function List() {
  const list = useBusState(todos);
  const { matches } = useFilter();
  return (
    <ul id="todos" className="list">
      {list.filter(matches).map((todo) => (
        <Row key={todo.id} todo={todo} />
      ))}
    </ul>
  );
}

function Footer() {
  const left = useBusState(todos, (list) => list.filter((todo) => !todo.done).length);
  const hasCompleted = useBusState(todos, (list) => list.some((todo) => todo.done));
  const current = useFilter();
  return (
    <div className="row">
      <p id="left" className="grow" role="status">
        <strong>{left}</strong> {left === 1 ? 'item' : 'items'} left
      </p>
      <nav aria-label="Filter">
        {FILTERS.map(({ name, hash }) => (
          <a key={hash} href={hash} aria-current={hash === current.hash && 'page'}>
            {name}
          </a>
        ))}
      </nav>
      {hasCompleted && <button onClick={clearCompleted}>Clear completed</button>}
    </div>
  );
}
