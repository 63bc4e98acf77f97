#!/bin/sh
# Stands in for Wine. Its registry is a folder for each key and a file for each value, and a program is a shell script.
# A file in the prefix named `broken` or `wow64` makes it that kind of Wine.
set -eu
[ ! -e "$WINEPREFIX/broken" ] || { echo "wine: cannot start" >&2; exit 1; }
case $1 in
    --version) echo wine-0.0; exit ;;
    wineboot) mkdir -p "$WINEPREFIX/dosdevices" "$WINEPREFIX/HKCU/Software"; exit ;;
    *32.exe)
        if [ -e "$WINEPREFIX/wow64" ] && [ "${WINEDEBUG#*+loaddll}" != "$WINEDEBUG" ]; then
            printf '%s\n' '0024:trace:loaddll:build_module Loaded L"C:\\windows\\system32\\wow64.dll": builtin' >&2
        fi
        exec sh "$1" ;;
    *.exe) exec sh "$1" ;;
esac
key=$WINEPREFIX/$(printf %s "$3" | tr "\\\\" /)
case "$2 ${4:-}" in
    "query /v") value=$(cat "$key/$5"); printf '\r\n%s\r\n    %s    REG_SZ    %s\r\n\r\n' "$3" "$5" "$value" ;;
    query*) find "$key" -type f -printf '    %f    REG_SZ\r\n' ;;
    "add /v") mkdir -p "$key"; printf %s "$7" >"$key/$5" ;;
    "delete /v") rm "$key/$5" ;;
    "delete /f") rm -r "$key" ;;
    *) exit 1 ;;
esac
