export { BOTH_HOSTS, describeInWorkbench } from './rig';
export { eventually, type Workbench } from './workbench';
