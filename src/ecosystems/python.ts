import type { Ecosystem } from './ecosystem.js';

export const python: Ecosystem = { type: 'python', discover: () => [] };
