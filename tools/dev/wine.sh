# shellcheck shell=bash
# A private X server and Wine prefix, which stop when the script ends.

# No offers to install Mono or Gecko, no menu entries, and no debugger window that a crash would wait on.
quiet_wine="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=d"
xvfb_pid=
wine_started=

stop_servers() {
    if [[ $wine_started ]]; then wineserver --kill || true; fi
    if [[ $xvfb_pid ]]; then kill "$xvfb_pid" || true; fi
}
trap stop_servers EXIT

has_display() {
    [[ ${DISPLAY:-} ]]
}

start_xvfb() {
    local number
    exec 3< <(exec Xvfb -displayfd 1 -screen 0 1280x1024x24 -nolisten tcp -noreset 2>build/xvfb.log)
    xvfb_pid=$!
    if ! read -r -t 60 number <&3; then
        echo "Xvfb did not start:" >&2
        cat build/xvfb.log >&2
        exit 1
    fi
    export DISPLAY=:$number
    unset WAYLAND_DISPLAY
}

# Wine's own Direct3D is disabled, so that a DLL of ours that fails to load cannot go unnoticed.
start_wine() {
    export WINEPREFIX=$PWD/build/wine WINEARCH=win64 WINEDEBUG=${WINEDEBUG:--all}
    export WINEDLLOVERRIDES="$quiet_wine;wined3d=d;d3d8,d3d9=n"
    wine_started=1
    if [[ ! -e $WINEPREFIX/complete ]]; then
        echo "== Creating the Wine prefix $WINEPREFIX"
        rm -rf "$WINEPREFIX"
        WINEDLLOVERRIDES=$quiet_wine timeout --kill-after=10 600 wine wineboot --init
        timeout 120 wineserver --wait
        touch "$WINEPREFIX/complete"
    fi
}
