export { Select } from '../../components/select.js';
