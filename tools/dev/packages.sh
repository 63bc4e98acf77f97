# shellcheck shell=bash
# The Debian packages that each job needs, and their installation. The names are the same in Debian 12 and 13.

# Where there is no dpkg, the third column shows whether the thing is there: a program, or a file name pattern.
package_table() {
    cat <<'END'
build    g++                          g++                                  GCC 12 or later
build    cmake                        cmake                                CMake 3.25 or later
build    ninja-build                  ninja                                Ninja
build    ccache                       ccache                               ccache
build    pkgconf                      pkg-config                           pkg-config
build    python3                      python3                              Python 3.10 or later
build    python3-glad                 glad                                 glad 2, the OpenGL loader generator
build    g++-mingw-w64-i686-posix     i686-w64-mingw32-g++                 MinGW-w64 C++ for 32 bits, with POSIX threads
build    g++-mingw-w64-x86-64-posix   x86_64-w64-mingw32-g++               MinGW-w64 C++ for 64 bits, with POSIX threads
build    catch2                       /usr/include/catch2                  Catch2 2.13 or 3
build    libcli11-dev                 /usr/include/CLI                     CLI11
build    libfmt-dev                   /usr/include/fmt                     fmt 9 or 10
build    libspdlog-dev                /usr/include/spdlog                  spdlog
build    libglfw3-dev                 /usr/include/GLFW                    GLFW 3.3 or later
build    libx11-dev                   /usr/include/X11/Xlib.h              Xlib
build    libsimpleini-dev             /usr/include/SimpleIni.h             SimpleIni
build    glslang-dev                  /usr/include/glslang                 glslang 12 or later
build    glslang-tools                glslangValidator                     glslang's programs, which its package names
build    spirv-tools                  spirv-val                            SPIRV-Tools
build    libspirv-cross-c-shared-dev  /usr/include/spirv_cross             SPIRV-Cross
build    libxxhash-dev                /usr/include/xxhash.h                xxHash
build    libstb-dev                   /usr/include/stb*                    stb
build    libpng-dev                   /usr/include/png.h                   libpng
build    zlib1g-dev                   /usr/include/zlib.h                  zlib
build    libsnappy-dev                /usr/include/snappy.h                Snappy
build    libzstd-dev                  /usr/include/zstd.h                  Zstandard
build    libbrotli-dev                /usr/include/brotli                  Brotli
run      wine                         wine                                 Wine
run      wine64                       wine                                 Wine for 64-bit programs
run      wine32:i386                  wine                                 Wine for 32-bit programs
run      xvfb                         Xvfb                                 Xvfb
run      libgl1                       /usr/lib*/libGL.so.1                 OpenGL
run      libegl1                      /usr/lib*/libEGL.so.1                EGL
run      libgl1-mesa-dri              /usr/lib*/dri                        Mesa's drivers
run      libgl1:i386                  /usr/lib*/libGL.so.1                 OpenGL for 32 bits
run      libgl1-mesa-dri:i386         /usr/lib*/dri                        Mesa's drivers for 32 bits
run      libxcomposite1               /usr/lib*/libXcomposite.so.1         Xcomposite, with which Wine draws to child windows
run      libxcomposite1:i386          /usr/lib*/libXcomposite.so.1         Xcomposite for 32 bits
run      libxcursor1                  /usr/lib*/libXcursor.so.1            Xcursor
run      libxcursor1:i386             /usr/lib*/libXcursor.so.1            Xcursor for 32 bits
run      libxi6                       /usr/lib*/libXi.so.6                 XInput
run      libxi6:i386                  /usr/lib*/libXi.so.6                 XInput for 32 bits
run      libxrandr2                   /usr/lib*/libXrandr.so.2             XRandR, with which Wine changes the display mode
run      libxrandr2:i386              /usr/lib*/libXrandr.so.2             XRandR for 32 bits
desktop  xserver-xorg-core            Xorg                                 Xorg
desktop  xserver-xorg-video-dummy     /usr/lib*/xorg/modules/*/dummy*      Xorg's dummy driver
desktop  x11-xserver-utils            xrandr                               xrandr
desktop  openbox                      openbox                              Openbox
desktop  xdotool                      xdotool                              xdotool
xwayland weston                       weston                               Weston
xwayland xwayland                     Xwayland                             Xwayland
xwayland xdotool                      xdotool                              xdotool
chroot   debootstrap                  debootstrap                          debootstrap
lint     clang-format                 clang-format                         clang-format 14
lint     clang-tidy                   clang-tidy                           clang-tidy
lint     mypy                         mypy                                 mypy
lint     shellcheck                   shellcheck                           ShellCheck
package  dpkg-dev                     dpkg-shlibdeps                       dpkg's tools, for the .deb
package  file                         file                                 file
END
}

patient_apt=(-o Acquire::Retries=3 -o DPkg::Lock::Timeout=600)
# Our jobs take turns, because an update does not wait for another, and may delete what another has downloaded.
apt_get=(flock --close /etc/apt apt-get "${patient_apt[@]}")

is_installed() {
    local name=${1%:*} architecture=i386 states
    [[ $1 == *:i386 ]] || architecture=$(dpkg --print-architecture)
    states=$(dpkg-query --show --showformat='${Architecture}:${db:Status-Status}\n' "$name" 2>/dev/null)
    [[ $states =~ ($architecture|all):installed ]]
}

is_present() {
    if [[ $1 == /* ]]; then compgen -G "$1" >/dev/null; else command -v "$1" >/dev/null; fi
}

install_with_apt() {
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    if ((EUID != 0)); then as_root=(sudo "${as_root[@]}"); fi
    if ! command -v "${as_root[0]}" >/dev/null; then
        echo "There is no sudo. As root, run this and try again:" >&2
        echo "  dpkg --add-architecture i386 && apt-get update && apt-get install $*" >&2
        exit 1
    fi
    echo "== Installing $*"
    if [[ $* == *:i386* ]]; then "${as_root[@]}" dpkg --add-architecture i386; fi
    # One unreachable source of the user's fails the update, but need not fail the installation.
    "${as_root[@]}" "${apt_get[@]}" update || true
    "${as_root[@]}" "${apt_get[@]}" install --yes --no-install-recommends --no-remove "$@"
}

# need_packages JOB...
need_packages() {
    [[ -z ${REGLAZE_SKIP_PACKAGES:-} ]] || return 0
    local job package sign description missing=()
    while read -r job package sign description; do
        [[ " $* " == *" $job "* ]] || continue
        if command -v apt-get >/dev/null; then
            is_installed "$package" || missing+=("$package")
        else
            is_present "$sign" || missing+=("$description (Debian's $package)")
        fi
    done < <(package_table)

    if ((${#missing[@]} == 0)); then
        return
    elif command -v apt-get >/dev/null; then
        install_with_apt "${missing[@]}"
    else
        echo "These seem to be missing; install them with your distribution's package manager:" >&2
        printf '  %s\n' "${missing[@]}" >&2
        echo "If they are installed elsewhere, set REGLAZE_SKIP_PACKAGES=1." >&2
        exit 1
    fi
}

# Debian builds Catch2 3 for Linux only, so the Windows tests compile it from Debian's source package. That comes from
# the machine's own apt sources, through a copy of them that leaves the machine as it is.
need_catch2_source() {
    [[ ! -e /usr/include/catch2/catch.hpp && -z ${REGLAZE_CATCH2_SOURCE:-} ]] || return 0
    local package apt file
    if ! package=$(dpkg-query --show --showformat='${source:Package}=${source:Version}' catch2 2>/dev/null); then
        echo "For the Windows tests, set REGLAZE_CATCH2_SOURCE to the folder of Catch2's catch_amalgamated.cpp." >&2
        exit 1
    fi
    export REGLAZE_CATCH2_SOURCE=${XDG_CACHE_HOME:-$HOME/.cache}/reglaze/catch2
    [[ ! -e $REGLAZE_CATCH2_SOURCE/$package ]] || return 0

    echo "== Fetching the source package $package"
    rm -rf "$REGLAZE_CATCH2_SOURCE"
    apt=$REGLAZE_CATCH2_SOURCE/apt
    mkdir -p "$apt"/{sources,lists/partial}
    for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ -r $file ]] || continue
        sed -E 's/^\s*deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$file" >"$apt/sources/${file##*/}"
    done
    local options=(-qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$apt/sources"
        -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt")
    "${apt_get[@]}" "${options[@]}" update || true
    (cd "$apt" && "${apt_get[@]}" "${options[@]}" source --download-only --only-source "$package")
    tar --extract --touch --file "$apt"/*.orig.tar.* --directory "$REGLAZE_CATCH2_SOURCE" \
        --strip-components=2 --wildcards '*/extras/catch_amalgamated.*'
    rm -rf "$apt"
    touch "$REGLAZE_CATCH2_SOURCE/$package"
}
