export { DriftNotice } from './drift-notice';
export { ServingSections } from './serving-sections';
