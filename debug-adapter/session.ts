import { DebugSession } from '@vscode/debugadapter';
import type { Environment } from './environment';

/** Talk to it with `handleMessage` and `onDidSendMessage`, or over streams with `start`. */
export class SysglassSession extends DebugSession {
  constructor(readonly environment: Environment) {
    super();
  }
}
