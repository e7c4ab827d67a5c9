#!/usr/bin/env bash
# Installs the pnpm, Yarn, Bun and Deno that __tests__/toolchains/javascript.test.ts runs.
set -euo pipefail

cd "$(dirname "$0")/../__tests__/toolchains"
npm ci --no-audit --no-fund
