packages:
  - packages/*
  - packages/react/test/react-18
  - test/typescript
  - examples
  - bench

allowBuilds:
  esbuild: false
