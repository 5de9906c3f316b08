// Each export is a task for `FitPool.run`: a pure function from one plain job to plain data.
export { backtestAnchor } from '../analysis/backtest.js';
export { fitAnchor } from '../analysis/fit.js';
export * from './plan-tasks.js';
export * from './retension-tasks.js';
export * from './calculation-task.js';
export * from './section-tasks.js';
