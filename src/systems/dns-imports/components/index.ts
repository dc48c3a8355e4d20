export { ZoneFileActions, ZoneFromFileButton } from './file-actions';
