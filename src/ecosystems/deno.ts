import type { Ecosystem } from './ecosystem.js';

export const deno: Ecosystem = { type: 'deno', discover: () => [] };
