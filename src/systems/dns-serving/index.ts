// Parts for a zone's pages
export { DriftNotice, ServingSections } from './components';
