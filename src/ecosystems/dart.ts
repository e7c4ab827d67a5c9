import type { Ecosystem } from './ecosystem.js';

export const dart: Ecosystem = { type: 'dart', discover: () => [] };
