/* Pinned in package.json: release 1.6 crashes Node 20 when it loads. */
declare module 'fs-native-extensions' {
  export function tryLock(fileDescriptor: number): boolean;
}
