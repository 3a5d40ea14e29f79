/** Set by the build. The launcher gives `dap` and `lsp` a bundle of their own, and the other leaves their code out. */
declare const HAS_SERVERS: boolean;
