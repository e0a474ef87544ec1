packages:
  - packages/*
  - test-suite
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
