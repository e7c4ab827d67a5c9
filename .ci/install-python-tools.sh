#!/bin/sh
# Installs the uv and Poetry that __tests__/toolchains/python.test.ts runs.
set -eu

venv="$(cd "$(dirname "$0")" && pwd)/tools/python"
[ -x "$venv/bin/python" ] || python3 -m venv "$venv"
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check uv==0.13.15 poetry==2.5.3
