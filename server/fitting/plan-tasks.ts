export { planSite } from '../analysis/plan/plan.js';
