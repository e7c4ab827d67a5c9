import type { Ecosystem } from './ecosystem.js';

export const julia: Ecosystem = { type: 'julia', discover: () => [] };
