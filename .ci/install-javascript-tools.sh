#!/usr/bin/env bash
# Installs the pnpm, Yarn, Bun, Deno and Verdaccio that the tests in __tests__/toolchains run.
set -euo pipefail

cd "$(dirname "$0")/../__tests__/toolchains"
npm ci --no-audit --no-fund
