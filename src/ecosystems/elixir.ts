import type { Ecosystem } from './ecosystem.js';

export const elixir: Ecosystem = { type: 'elixir', discover: () => [] };
