import type { Ecosystem } from './ecosystem.js';

export const cargo: Ecosystem = { type: 'cargo', discover: () => [] };
