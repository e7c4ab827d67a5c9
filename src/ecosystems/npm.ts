import type { Ecosystem } from './ecosystem.js';

export const npm: Ecosystem = { type: 'npm', discover: () => [] };
