#!/bin/sh
# Stands in for Wine. Its registry is a folder for each key and a file for each value, and a program is a shell script.
set -eu
[ ! -e "$WINEPREFIX/broken" ] || { echo "wine: cannot start" >&2; exit 1; }
case $1 in
    --version) echo wine-0.0; exit ;;
    wineboot) mkdir -p "$WINEPREFIX/dosdevices" "$WINEPREFIX/HKCU/Software"; exit ;;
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
