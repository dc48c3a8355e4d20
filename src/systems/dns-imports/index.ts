// Parts for the zones page and the records page
export { ZoneFileActions, ZoneFromFileButton } from './components';
