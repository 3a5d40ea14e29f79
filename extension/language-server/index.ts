/** The server for any editor, as the command line starts it. */
export { serve } from './server';
