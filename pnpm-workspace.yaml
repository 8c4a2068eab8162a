packages:
  - packages/*
  - examples
  - test
  - bench
autoInstallPeers: false
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
