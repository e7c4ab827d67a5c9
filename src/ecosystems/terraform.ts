import type { Ecosystem } from './ecosystem.js';

export const terraform: Ecosystem = { type: 'terraform', discover: () => [] };
