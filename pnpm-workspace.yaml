packages:
  - packages/*
  - examples
  - bench
  - tests/*
  - tests/bindings/previous

# The bindings name core by a plain version range, which must resolve to this checkout.
linkWorkspacePackages: true
autoInstallPeers: false

allowBuilds:
  esbuild: false
permissions:
  '@reduxjs/toolkit':
    skills: false
  '@tanstack/db':
    skills: false
  tinybase:
    skills: false
