export { analyseSection } from '../analysis/sections/section.js';
