#!/usr/bin/env bash
# Lints the report's scripts and styles, and these checks. `npm run format` fixes the layout.
set -euo pipefail
cd "$(dirname "$0")/../../.."
here=src/test/browser
page=src/main/resources/org/beamhop/report
PATH=$PWD/$here/node_modules/.bin:$PATH

eslint --config $here/eslint.config.js --max-warnings 0 $page/*.js $here/*.js
stylelint --config $here/.stylelintrc.json $page/*.css
prettier --config $here/.prettierrc.json --check $page/*.js $page/*.css $here/*.js
