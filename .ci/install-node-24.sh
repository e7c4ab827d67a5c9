#!/bin/sh
# Installs Node 24, on which GitHub's runner starts the action, as .ci/tools/node/node_modules/node/bin/node.
set -eu

folder="$(dirname "$0")/tools/node"
mkdir -p "$folder"
cd "$folder"
echo '{ "dependencies": { "node": "24.21.0" }, "allowScripts": { "node": true } }' >package.json
npm install --no-audit --no-fund --no-package-lock
