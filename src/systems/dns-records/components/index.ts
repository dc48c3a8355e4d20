export { AuthoritySections } from './authority-sections';
export { RecordsPage } from './records-page';
