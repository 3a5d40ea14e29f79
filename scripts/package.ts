import { packageExtension } from './editor/vsix';

const VSIX = 'sysglass.vsix';

void packageExtension(VSIX).then(() => console.log(`Wrote ${VSIX}. Install it with: code --install-extension ${VSIX}`));
