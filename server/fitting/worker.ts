export { fitAnchor as default } from '../analysis/fit.js';
