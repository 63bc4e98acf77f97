# shellcheck shell=bash
# A private Wine prefix, and Wine's new WoW64 mode.

# No offers to install Mono or Gecko, no menu entries, and no debugger window that a crash would wait on.
quiet_wine="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=d"
wine_started=

stop_wine() {
    [[ $wine_started ]] || return 0
    wineserver --kill || true
    timeout 60 wineserver --wait || true
}

# start_wine FOLDER uses the prefix build/FOLDER.
# Wine's own Direct3D is disabled, so that a DLL of ours that fails to load cannot go unnoticed.
start_wine() {
    export WINEPREFIX=$PWD/build/$1 WINEARCH=win64 WINEDEBUG=${WINEDEBUG:--all}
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

# Puts a `wine` on the PATH that runs 32-bit programs in a 64-bit process. Debian 13 does not package that mode, but
# Wine falls back on it when it has the 32-bit DLLs and no 32-bit loader. So this lays out such a Wine in the folder
# given, from links. The loader and ntdll.so are copies, because Wine looks for the rest beside their real paths.
use_wow64() {
    local tree=$1 libraries=lib/x86_64-linux-gnu/wine
    mkdir -p "$tree"/{bin,lib/wine,share,$libraries/i386-windows}
    cp /usr/lib/wine/wine64 "$tree/lib/wine"
    ln -s /usr/lib/wine/wineserver "$tree/lib/wine"
    ln -s /usr/share/wine "$tree/share"
    ln -s /usr/$libraries/x86_64-windows "$tree/$libraries"
    cp --recursive --symbolic-link /usr/$libraries/x86_64-unix "$tree/$libraries"
    cp --remove-destination /usr/$libraries/x86_64-unix/ntdll.so "$tree/$libraries/x86_64-unix"
    ln -sf /usr/lib/i386-linux-gnu/wine/i386-windows/* "$tree/$libraries/i386-windows"
    ln -sf /usr/$libraries/i386-windows/* "$tree/$libraries/i386-windows"
    printf '#!/bin/bash\nexec %q "$@"\n' "$tree/lib/wine/wine64" >"$tree/bin/wine"
    chmod +x "$tree/bin/wine"
    PATH=$tree/bin:$PATH
    unset WINELOADER WINESERVER WINEDLLPATH
}
