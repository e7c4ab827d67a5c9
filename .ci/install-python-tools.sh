#!/bin/sh
# Installs the uv, Poetry, twine and pypiserver that the tests in __tests__/toolchains run.
set -eu

venv="$(cd "$(dirname "$0")" && pwd)/tools/python"
[ -x "$venv/bin/python" ] || python3 -m venv "$venv"
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check uv==0.13.15 poetry==2.5.3 pypiserver==2.4.3 twine==7.0.0
