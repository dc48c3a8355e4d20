export { delegationSchema, driftSchema, signingSchema } from '@contract/nameserver';
