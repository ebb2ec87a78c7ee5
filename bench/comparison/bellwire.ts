import { EventBus } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { persist, state } from '@bellwire/bus/state';
import type { Events } from './events.js';

export const bus = new EventBus<Events & { todos: string[] }>();
connect(bus, 'app', { events: ['signed-out'] });
persist(bus, 'app', { events: ['todos'] });
const todos = state(bus, 'todos', []);

export const add = (todo: string) => todos.update((list) => [...list, todo]);
export const subscribe = todos.subscribe;
