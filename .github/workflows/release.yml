name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  # A tag hands dist/ to every user, so it must be the build of the source.
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    concurrency: release
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
