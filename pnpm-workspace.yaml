packages:
  - packages/*
  - examples
  - tests
  - tests/graphql16
  - bench
# The packages name each other by version, not by `workspace:`, so that `npm pack` works in each.
linkWorkspacePackages: true
allowBuilds:
  # Gives every script Node 24, which graphql-codegen 8 and graphql 17 need.
  node: true
  esbuild: true
  # These ship prebuilt binaries, so their install scripts have nothing to do.
  "@parcel/watcher": false
  "@swc/core": false
  unrs-resolver: false
  "@apollo/protobufjs": false
permissions:
  "@apollo/client":
    skills: false
