packages:
  - packages/*
  - bench
  - examples
  - test
  - test/runners/*

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - unrs-resolver

# Node 22, for Vitest 5, comes from the npm package `node`, which needs its install script.
onlyBuiltDependencies:
  - node

# The runners are peers of the root package, and must not be installed for it.
autoInstallPeers: false
