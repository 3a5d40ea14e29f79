/** The user's disk, for the front ends that run under Node. */
export { diskEnvironment } from './disk-environment';
export { diskSources } from './disk-sources';
export { folderHost, orUndefined } from './folder-host';
