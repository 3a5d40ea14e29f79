export { BOTH_HOSTS } from '../../../scripts/editor/servers';
export { describeInWorkbench } from './rig';
export { eventually, type Workbench } from './workbench';
