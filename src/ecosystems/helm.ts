import type { Ecosystem } from './ecosystem.js';

export const helm: Ecosystem = { type: 'helm', discover: () => [] };
