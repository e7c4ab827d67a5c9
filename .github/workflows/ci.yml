name: CI

on:
  pull_request:
  merge_group:
  # On main, the Release workflow calls this one first.
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm install --global npm@11
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: bash .ci/run
