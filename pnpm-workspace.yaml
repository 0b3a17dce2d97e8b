packages:
  - packages/*
  - bench
  - examples
  - test
  - test/runners/*

# None of these needs its install script.
allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  esbuild: false
  unrs-resolver: false

# The runners are peers of the root package, and must not be installed for it.
autoInstallPeers: false

# pnpm waits a day before it takes a new release. These were younger than that when they were locked.
minimumReleaseAgeExclude:
  - zod@4.7.4

permissions:
  arktype:
    skills: false
