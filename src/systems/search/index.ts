// For the shell
export { SearchButton } from './components';
