packages:
  - packages/*
  - bench
  - examples
  - test
  - test/runners/*

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver
