packages:
  - packages/*
  - examples
  - bench
  - e2e
  - checks
  - bindings-test
  - bindings-test/previous

# The bindings name core by a plain version range, which must resolve to this checkout.
linkWorkspacePackages: true
autoInstallPeers: false

allowBuilds:
  esbuild: false
permissions:
  '@reduxjs/toolkit':
    skills: false
