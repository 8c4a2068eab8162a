packages:
  - packages/*
  - examples
  - test
  - bench
autoInstallPeers: false
ignoredBuiltDependencies:
  - esbuild
