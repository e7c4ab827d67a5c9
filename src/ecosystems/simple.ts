import type { Ecosystem } from './ecosystem.js';

export const simple: Ecosystem = { type: 'simple', discover: () => [] };
