export { importResultSchema } from '@contract/imports';
