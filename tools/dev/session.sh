#!/bin/bash
# Runs a command with the display, the Wine and the prefix of a suite, and stops them afterwards. Each test program gets
# a session of its own, so that one that crashes cannot leave the next a changed display mode.
# Usage: session.sh desktop COMMAND...
#        debian13.sh session.sh wow64|xwayland COMMAND...
set -euo pipefail
started_in=$PWD
cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.."
source tools/dev/displays.sh
source tools/dev/wine.sh

suite=${1:-}
scratch=$(mktemp -d)
trap 'stop_wine; stop_displays; rm -rf "$scratch"' EXIT

case $suite in
    desktop) start_desktop ;;
    wow64) start_xvfb ;;
    xwayland) XDG_RUNTIME_DIR=$scratch start_xwayland ;;
    *) echo "Usage: $0 desktop|wow64|xwayland COMMAND..." >&2 && exit 2 ;;
esac
[[ $suite == desktop ]] || use_wow64 "$scratch/wine"
start_wine "wine-$suite"
if [[ $suite == xwayland ]]; then
    # A test can ask for a scaled desktop. Wine reads the scale only when its server starts.
    timeout 120 wine reg add 'HKCU\Control Panel\Desktop' /v LogPixels /t REG_DWORD /d "${REGLAZE_TEST_DPI:-96}" /f >/dev/null
    timeout 120 wineserver --wait
fi
cd "$started_in"
"${@:2}"
