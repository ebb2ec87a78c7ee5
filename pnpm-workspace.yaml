packages:
  - packages/*
  - packages/react/test/react-18
  - examples
  - bench

allowBuilds:
  esbuild: false
