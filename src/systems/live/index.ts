// For the shell
export { LiveUpdates } from './components';
