export { apply, plan, run, SlipwayError } from '../core/index.js';
