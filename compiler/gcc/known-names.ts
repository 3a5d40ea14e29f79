/**
 * The names that gcc 12 takes after `-W`, `-f`, `-m` and `-g` when it compiles C for x86-64. Those that change what a
 * program means are not here, but have rows in `option-table.ts`.
 */

const WARNINGS = `
  NSObject-attribute abi abi-tag absolute-value address address-of-packed-member aggregate-return
  aggressive-loop-optimizations aligned-new all alloc-size-larger-than alloc-zero alloca alloca-larger-than
  analyzer-double-fclose analyzer-double-free analyzer-exposure-through-output-file analyzer-file-leak
  analyzer-free-of-non-heap analyzer-malloc-leak analyzer-mismatching-deallocation analyzer-null-argument
  analyzer-null-dereference analyzer-possible-null-argument analyzer-possible-null-dereference
  analyzer-shift-count-negative analyzer-shift-count-overflow analyzer-stale-setjmp-buffer
  analyzer-tainted-allocation-size analyzer-tainted-array-index analyzer-tainted-divisor analyzer-tainted-offset
  analyzer-tainted-size analyzer-too-complex analyzer-unsafe-call-within-signal-handler analyzer-use-after-free
  analyzer-use-of-pointer-in-stale-stack-frame analyzer-use-of-uninitialized-value analyzer-write-to-const
  analyzer-write-to-string-literal argument-mismatch arith-conversion array-bounds array-compare array-parameter
  assign-intercept attribute-alias attribute-warning attributes bad-function-cast bidi-chars bool-compare
  bool-operation builtin-declaration-mismatch builtin-macro-redefined c++-compat c++0x-compat c++11-compat
  c++11-extensions c++14-compat c++14-extensions c++17-compat c++17-extensions c++1z-compat c++20-compat
  c++20-extensions c++23-extensions c++2a-compat c11-c2x-compat c90-c99-compat c99-c11-compat cannot-profile
  cast-align cast-function-type cast-qual catch-value char-subscripts chkp class-conversion class-memaccess clobbered
  comma-subscript comment comments conditionally-supported conversion conversion-null coverage-invalid-line-number
  coverage-mismatch cpp ctad-maybe-unsupported ctor-dtor-privacy dangling-else dangling-pointer date-time
  declaration-after-statement delete-incomplete delete-non-virtual-dtor deprecated deprecated-copy
  deprecated-copy-dtor deprecated-declarations deprecated-enum-enum-conversion deprecated-enum-float-conversion
  designated-init disabled-optimization discarded-array-qualifiers discarded-qualifiers div-by-zero double-promotion
  duplicate-decl-specifier duplicated-branches duplicated-cond effc++ empty-body endif-labels enum-compare
  enum-conversion exceptions expansion-to-defined extra extra-semi fatal-errors float-conversion float-equal format
  format-contains-nul format-diag format-extra-args format-nonliteral format-overflow format-security
  format-signedness format-truncation format-y2k format-zero-length frame-address frame-larger-than
  free-nonheap-object hsa if-not-aligned ignored-attributes ignored-qualifiers implicit implicit-fallthrough
  implicit-function-declaration implicit-int import inaccessible-base incompatible-pointer-types infinite-recursion
  inherited-variadic-ctor init-list-lifetime init-self inline int-conversion int-in-bool-context int-to-pointer-cast
  interference-size invalid-imported-macros invalid-memory-model invalid-offsetof invalid-pch jump-misses-init
  larger-than literal-suffix logical-not-parentheses logical-op long-long lto-type-mismatch main maybe-uninitialized
  memset-elt-size memset-transposed-args misleading-indentation mismatched-dealloc mismatched-new-delete
  mismatched-tags missing-attributes missing-braces missing-declarations missing-field-initializers
  missing-format-attribute missing-include-dirs missing-noreturn missing-parameter-type missing-profile
  missing-prototypes missing-requires missing-template-keyword mudflap multichar multiple-inheritance
  multistatement-macros namespaces narrowing nested-externs noexcept noexcept-type non-template-friend
  non-virtual-dtor nonnull nonnull-compare normalized null-dereference objc-root-class odr old-style-cast
  old-style-declaration old-style-definition openacc-parallelism openmp-simd overflow overlength-strings
  overloaded-virtual override-init override-init-side-effects packed packed-bitfield-compat packed-not-aligned padded
  parentheses pedantic pessimizing-move placement-new pmf-conversions pointer-arith pointer-compare pointer-sign
  pointer-to-int-cast pragmas prio-ctor-dtor property-assign-default protocol psabi range-loop-construct
  redundant-decls redundant-move redundant-tags register reorder restrict return-local-addr return-type
  scalar-storage-order selector sequence-point shadow shadow-compatible-local shadow-ivar shadow-local
  shift-count-negative shift-count-overflow shift-negative-value shift-overflow sign-compare sign-conversion
  sign-promo sized-deallocation sizeof-array-argument sizeof-array-div sizeof-pointer-div sizeof-pointer-memaccess
  stack-protector stack-usage strict-aliasing strict-null-sentinel strict-overflow strict-prototypes
  strict-selector-match string-compare stringop-overflow stringop-overread stringop-truncation subobject-linkage
  suggest-attribute suggest-final-methods suggest-final-types suggest-override switch switch-bool switch-default
  switch-enum switch-outside-range switch-unreachable sync-nand synth system-headers tautological-compare templates
  terminate traditional traditional-conversion trampolines trigraphs trivial-auto-var-init tsan type-limits
  undeclared-selector undef uninitialized unknown-pragmas unreachable-code unsafe-loop-optimizations
  unsuffixed-float-constants unused unused-but-set-parameter unused-but-set-variable unused-const-variable
  unused-function unused-label unused-local-typedefs unused-macros unused-parameter unused-result unused-value
  unused-variable use-after-free useless-cast varargs variadic-macros vector-operation-performance vexing-parse
  virtual-inheritance virtual-move-assign vla vla-larger-than vla-parameter volatile volatile-register-var
  write-strings zero-as-null-pointer-constant zero-length-bounds`;

const FEATURES = `
  PIC PIE abi-version ada-spec-parent aggressive-loop-optimizations align-functions align-jumps align-labels
  align-loops allocation-dce allow-parameterless-variadic-functions allow-store-data-races analyzer-call-summaries
  analyzer-checker analyzer-feasibility analyzer-fine-grained analyzer-show-duplicate-count analyzer-state-merge
  analyzer-state-purge analyzer-transitivity analyzer-verbose-edges analyzer-verbose-state-changes analyzer-verbosity
  argument-alias argument-noalias argument-noalias-anything argument-noalias-global asan-shadow-offset
  associative-math asynchronous-unwind-tables auto-inc-dec auto-profile bit-tests branch-count-reg
  branch-probabilities branch-target-load-optimize branch-target-load-optimize2 btr-bb-exclusive building-libgcc
  caller-saves callgraph-info canonical-system-headers cf-protection check-data-deps check-new check-pointer-bounds
  checking chkp-check-incomplete-type chkp-check-read chkp-check-write chkp-first-field-has-own-bounds
  chkp-flexible-struct-trailing-arrays chkp-instrument-calls chkp-instrument-marked-only chkp-narrow-bounds
  chkp-narrow-to-innermost-array chkp-optimize chkp-store-bounds chkp-treat-zero-dynamic-size-as-infinite
  chkp-use-fast-string-functions chkp-use-nochk-string-functions chkp-use-static-bounds chkp-use-static-const-bounds
  chkp-use-wrappers chkp-zero-input-bounds-for-main cilkplus code-hoisting combine-stack-adjustments compare-debug
  compare-debug-second compare-elim conserve-stack cprop-registers crossjumping cse-follow-jumps cse-skip-blocks
  cx-fortran-rules cx-limited-range data-sections dbg-cnt dbg-cnt-list dce debug-cpp debug-prefix-map
  debug-types-section defer-pop delayed-branch delete-dead-exceptions delete-null-pointer-checks devirtualize
  devirtualize-at-ltrans devirtualize-speculatively diagnostics-color diagnostics-column-origin
  diagnostics-column-unit diagnostics-escape-format diagnostics-format diagnostics-generate-patch
  diagnostics-minimum-margin-width diagnostics-parseable-fixits diagnostics-path-format diagnostics-plain-output
  diagnostics-show-caret diagnostics-show-cwe diagnostics-show-labels diagnostics-show-line-numbers
  diagnostics-show-location diagnostics-show-option diagnostics-show-path-depths diagnostics-urls
  dollars-in-identifiers dse dwarf2-cfi-asm early-inlining eliminate-dwarf2-dups eliminate-unused-debug-symbols
  eliminate-unused-debug-types emit-class-debug-always emit-struct-debug-baseonly emit-struct-debug-detailed
  emit-struct-debug-reduced exceptions excess-precision expensive-optimizations extended-identifiers fat-lto-objects
  finite-loops finite-math-only float-store fold-simple-inlines force-addr forward-propagate fp-contract
  fp-int-builtin-inexact function-cse function-sections gcse gcse-after-reload gcse-las gcse-lm gcse-sm gnat-encodings
  gnu-unique graphite graphite-identity guess-branch-probability handle-exceptions harden-compares
  harden-conditional-branches help hoist-adjacent-loads ident if-conversion if-conversion2 indirect-inlining
  inhibit-size-directive inline inline-atomics inline-functions inline-functions-called-once inline-limit
  inline-small-functions instrument-functions-exclude-file-list instrument-functions-exclude-function-list ipa-bit-cp
  ipa-cp ipa-cp-alignment ipa-cp-clone ipa-icf ipa-icf-functions ipa-icf-variables ipa-matrix-reorg ipa-modref
  ipa-profile ipa-pta ipa-pure-const ipa-ra ipa-reference ipa-reference-addressable ipa-sra ipa-stack-alignment
  ipa-strict-aliasing ipa-struct-reorg ipa-vrp ira-algorithm ira-hoist-pressure ira-loop-pressure ira-region
  ira-share-save-slots ira-share-spill-slots ira-verbose isolate-erroneous-paths-attribute
  isolate-erroneous-paths-dereference ivopts jump-tables keep-gc-roots-live keep-inline-functions keep-static-consts
  keep-static-functions large-source-files lax-vector-conversions lifetime-dse limit-function-alignment live-patching
  live-range-shrinkage loop-block loop-flatten loop-interchange loop-nest-optimize loop-optimize loop-parallelize-all
  loop-strip-mine loop-unroll-and-jam lra-remat lto lto-compression-level lto-odr-type-merging lto-partition
  lto-report lto-report-wpa math-errno max-errors max-include-depth mem-report mem-report-wpa merge-all-constants
  merge-constants merge-debug-strings message-length modulo-sched modulo-sched-allow-regmoves move-loop-invariants
  move-loop-stores mudflap mudflapir mudflapth non-call-exceptions nothrow-opt offload-abi offload-options
  omit-frame-pointer openacc-dim openmp-simd opt-info optimize-register-move optimize-sibling-calls optimize-strlen
  partial-inlining patchable-function-entry pcc-struct-return pch-deps pch-preprocess peel-loops peephole peephole2
  permissive permitted-flt-eval-methods pic pie plt post-ipa-mem-report pre-ipa-mem-report predictive-commoning
  prefetch-loop-arrays printf-return-value profile-abs-path profile-correction profile-dir profile-exclude-files
  profile-filter-files profile-info-section profile-note profile-partial-training profile-prefix-map
  profile-prefix-path profile-reorder-functions profile-report profile-reproducible profile-update profile-use
  profile-values random-seed reciprocal-math record-gcc-switches ree reg-struct-return regmove rename-registers
  reorder-blocks reorder-blocks-algorithm reorder-blocks-and-partition reorder-functions report-bug
  rerun-cse-after-loop rerun-loop-opt reschedule-modulo-scheduled-loops rounding-math rtti
  sanitize-address-use-after-scope sanitize-recover sanitize-sections sanitize-undefined-trap-on-error
  save-optimization-record sched-critical-path-heuristic sched-dep-count-heuristic sched-group-heuristic
  sched-interblock sched-last-insn-heuristic sched-pressure sched-rank-heuristic sched-spec sched-spec-insn-heuristic
  sched-spec-load sched-spec-load-dangerous sched-stalled-insns sched-stalled-insns-dep sched-verbose
  sched2-use-superblocks sched2-use-traces schedule-fusion schedule-insns schedule-insns2 section-anchors see
  sel-sched-pipelining sel-sched-pipelining-outer-loops sel-sched-reschedule-pipelined selective-scheduling
  selective-scheduling2 self-test semantic-interposition show-column shrink-wrap shrink-wrap-separate signaling-nans
  signed-zeros simd-cost-model split-ivs-in-unroller split-loops split-paths split-stack split-wide-types
  split-wide-types-early ssa-backprop ssa-phiopt stack-check stack-clash-protection stack-limit stack-limit-register
  stack-limit-symbol stack-protector stack-protector-all stack-protector-explicit stack-protector-strong stack-reuse
  stack-usage stdarg-opt store-merging strength-reduce strict-aliasing strict-enums strict-overflow
  strict-volatile-bitfields sync-libcalls tabstop target-help thread-jumps time-report time-report-details tls-model
  toplevel-reorder tracer track-macro-expansion trampolines trapping-math tree-bit-ccp tree-builtin-call-dce tree-ccp
  tree-ch tree-coalesce-inlined-vars tree-coalesce-vars tree-copy-prop tree-copyrename tree-cselim tree-dce
  tree-dominator-opts tree-dse tree-forwprop tree-fre tree-loop-distribute-patterns tree-loop-distribution
  tree-loop-if-convert tree-loop-if-convert-stores tree-loop-im tree-loop-ivcanon tree-loop-linear tree-loop-optimize
  tree-loop-vectorize tree-lrs tree-parallelize-loops tree-partial-pre tree-phiprop tree-pre tree-pta tree-reassoc
  tree-salias tree-scev-cprop tree-sink tree-slp-vectorize tree-slsr tree-sra tree-store-ccp tree-store-copy-prop
  tree-switch-conversion tree-tail-merge tree-ter tree-vect-loop-version tree-vectorize tree-vectorizer-verbose
  tree-vrp unconstrained-commons unit-at-a-time unroll-all-loops unroll-completely-grow-size unroll-loops
  unsafe-loop-optimizations unsafe-math-optimizations unswitch-loops unwind-tables use-ld use-linker-plugin
  var-tracking var-tracking-assignments var-tracking-assignments-toggle var-tracking-uninit
  variable-expansion-in-unroller vect-cost-model verbose-asm version version-loops-for-strides visibility vpt
  vtable-verify vtv-counts vtv-debug web whole-program working-directory wrapv wrapv-pointer zee zero-call-used-regs
  zero-initialized-in-bss`;

const MACHINE = `
  128bit-long-double 3dnow 3dnowa 64 80387 8bit-idiv abm accumulate-outgoing-args address-mode adx aes align-data
  align-double align-functions align-jumps align-loops align-stringops amx-bf16 amx-int8 amx-tile arch asm avx avx2
  avx256-split-unaligned-load avx256-split-unaligned-store avx5124fmaps avx5124vnniw avx512bf16 avx512bitalg avx512bw
  avx512cd avx512dq avx512er avx512f avx512fp16 avx512ifma avx512pf avx512vbmi avx512vbmi2 avx512vl avx512vnni
  avx512vp2intersect avx512vpopcntdq avxvnni bmi bmi2 branch-cost call-ms2sysv-xlogues cet-switch cld cldemote
  clflushopt clwb clzero cmodel cpu crc32 cx16 direct-extern-access dispatch-scheduler dump-tune-features enqcmd f16c
  fancy-math-387 fentry fentry-name fentry-section fma fma4 force-drap force-indirect-call fp-ret-in-387 fsgsbase
  function-return fused-madd fxsr general-regs-only gfni glibc hard-float harden-sls hle hreset ieee-fp
  incoming-stack-boundary indirect-branch indirect-branch-cs-prefix indirect-branch-register inline-all-stringops
  inline-stringops-dynamically instrument-return intel-syntax kl large-data-threshold long-double-80 lwp lzcnt
  manual-endbr memcpy-strategy memset-strategy mitigate-rop mmx movbe movdir64b movdiri move-max mpx mwait mwaitx
  needed nop-mcount omit-leaf-frame-pointer pc80 pclmul pcommit pconfig pku popcnt prefer-avx128 prefer-vector-width
  preferred-stack-boundary prefetchwt1 prfchw ptwrite push-args rdpid rdrnd rdseed recip record-mcount record-return
  red-zone regparm relax-cmpxchg-loop rtd rtm sahf serialize sgx sha shstk skip-rax-setup soft-float sse sse2 sse2avx
  sse3 sse4 sse4.1 sse4.2 sse4a sse5 sseregparm ssse3 stack-arg-probe stack-protector-guard
  stack-protector-guard-offset stack-protector-guard-reg stack-protector-guard-symbol stackrealign store-max
  stringop-strategy stv tbm tls-dialect tls-direct-seg-refs tsxldtrk tune tune-ctrl uintr vaes veclibabi
  vect8-ret-in-mem vpclmulqdq vzeroupper waitpkg wbnoinvd widekl xop xsave xsavec xsaveopt xsaves`;

const DEBUGGING = `
  as-loc-support as-locview-support column-info describe-dies dwarf32 dwarf64 gnu-pubnames inline-points
  internal-reset-location-views pubnames record-gcc-switches split-dwarf statement-frontiers strict-dwarf toggle
  variable-location-views z`;

const NAMES = { W: WARNINGS, f: FEATURES, m: MACHINE, g: DEBUGGING };

export type OptionFamily = keyof typeof NAMES;

/** `spelling` is what follows the family's letter, and may have `no-` before the name and `=VALUE` after it. */
export function isKnownName(family: OptionFamily, spelling: string): boolean {
  const [name] = spelling.replace(/^no-/, '').split('=');
  return name !== '' && NAMES[family].split(/\s+/).includes(name);
}
