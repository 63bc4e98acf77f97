#!/bin/bash
# Builds, runs, tests and packages Reglaze, after installing whichever Debian packages that needs.
set -euo pipefail
started_in=$PWD
cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."
source tools/dev/packages.sh
source tools/dev/displays.sh
source tools/dev/wine.sh
trap 'stop_wine; stop_displays' EXIT

usage() {
    cat <<'END'
Usage: tools/dev.sh COMMAND [ARGUMENT...]

  build             Build the DLLs, the Linux libraries and the tools into build/dist.
  demo [--native]   Build, and run the demo under Wine or natively: in a window, or without a
                    display to build/demo.png.
  test [SUITE...]   Build and run the tests. The default suites are native, x32 and x64. The
                    others are asan, tsan, unmapped (native, without persistent mapping), gl33
                    (native, on plain OpenGL 3.3), general (native, with the general programs),
                    wow64 (Wine 10 in WoW64 mode) and desktop (real display modes, then xwayland).
  lint              Run clang-format, shellcheck, mypy, the include check and clang-tidy.
  bench [OPTION...] Build, and run the benchmark; `bench --help` lists its options.
  package           Build, and write a Windows zip, a Linux tarball and a .deb to build/packages.
END
}

usage_error() {
    echo "tools/dev.sh: $1" >&2
    usage >&2
    exit 2
}

# Lets the compiler cache serve a clone in another folder, and files that use precompiled headers.
export CCACHE_BASEDIR=$PWD CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
# Otherwise every compile would hash its precompiled header again.
export CCACHE_INODECACHE=1
export CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_ctime,include_file_mtime

# Runs a command, and says how long it took.
stage() {
    local name=$1 start=$SECONDS status=0
    shift
    echo "== $name"
    "$@" || status=$?
    echo "== $name $( ((status == 0)) && echo took || echo FAILED after) $((SECONDS - start)) s"
    return $status
}

configure() {
    cmake --preset "$@" --log-level=WARNING >/dev/null
}

compile() {
    local preset=$1
    shift
    configure "$preset" && cmake --build --preset "$preset" --parallel "$(nproc)" --target "$@" -- -k 10
}

build_dist() {
    local preset
    for preset in native x32 x64; do
        stage "Building $preset" compile "$preset" d3d8/all d3d9/all tools/all
    done
}

command_build() {
    need_packages build
    build_dist
    echo "The results are in $PWD/build/dist"
}

command_demo() {
    local demo=(wine build/dist/demo/reglaze-demo.exe) picture=$PWD/build/demo.png
    case ${1:-} in
        --native) demo=(build/dist/demo/reglaze-demo) ;;
        ?*) usage_error "demo has no option $1" ;;
    esac
    need_packages build run
    build_dist
    cp build/dist/x32/d3d9.dll build/dist/demo
    if has_display; then
        start_wine wine
        "${demo[@]}"
    else
        start_xvfb
        start_wine wine
        rm -f "$picture"
        timeout --kill-after=10 300 "${demo[@]}" --screenshot build/demo.png
        ls "$picture"
    fi
}

# Builds what each suite runs, installs what it runs on, and prints its name as soon as it is ready.
prepare_suites() {
    local suite preset target
    local -A built=()
    # The tests of earlier suites get the processor first.
    renice --priority 10 $BASHPID >/dev/null || true
    for suite; do
        preset=$suite target=all
        case $suite in
            unmapped | gl33 | general) preset=native ;;
            desktop | wow64 | xwayland) preset=x32 ;;
            asan | tsan) target=tests/all ;;
        esac
        [[ ${built[$preset]:-} ]] || stage "Building $preset" compile "$preset" $target >&2 || continue
        built[$preset]=1
        [[ ! $suite =~ wow64|xwayland ]] || stage "Preparing Debian 13" tools/dev/debian13.sh >&2 || continue
        echo "$suite"
    done
}

command_test() {
    local suite suites=() jobs=(build run)
    (($#)) || set -- native x32 x64
    for suite; do
        case $suite in
            native | unmapped | gl33 | general | x32 | x64 | asan | tsan | wow64 | xwayland) suites+=("$suite") ;;
            desktop) suites+=(desktop xwayland) jobs+=(desktop) ;;
            *) usage_error "there is no suite $suite" ;;
        esac
    done
    need_packages "${jobs[@]}"
    if [[ ${suites[*]} =~ x32|x64|wow64|xwayland ]]; then need_catch2_source; fi
    # Never the user's display: the tests change the display mode and move the pointer.
    start_xvfb
    if [[ ${suites[*]} =~ x32|x64 ]]; then start_wine wine; fi
    prepare_suites "${suites[@]}" | python3 tools/dev/run_tests.py "${suites[@]}"
}

# Runs a command on the project's files that match a pattern.
on_files() {
    local pattern=$1
    shift
    find . -regextype posix-extended \( -path ./build -o -path ./.git \) -prune -o -type f -regex "$pattern" -print0 |
        xargs -0 "$@"
}

command_lint() {
    local preset status=0
    need_packages build lint
    need_catch2_source
    stage clang-format on_files '.*\.(h|cpp)' clang-format --dry-run --Werror || status=1
    stage shellcheck on_files '.*\.sh|\./\.ci/run' shellcheck --external-sources || status=1
    stage mypy on_files '.*\.py' mypy --strict --scripts-are-modules --cache-dir build/mypy || status=1
    stage "The include check's tests" python3 tools/dev/check_includes_test.py || status=1
    stage "The include check" python3 tools/dev/check_includes.py || status=1
    # Folders of its own let this run while a build does.
    for preset in native x32; do configure $preset -B build/lint/$preset -D "REGLAZE_DIST=$PWD/build/lint/dist"; done
    stage clang-tidy python3 tools/dev/tidy.py build/lint/{native,x32} || status=1
    return $status
}

command_bench() {
    need_packages build run
    build_dist
    local script=$PWD/tools/bench/run.py session=()
    if [[ " $* " == *" --wow64 "* ]]; then
        session=("$PWD/tools/dev/debian13.sh" "$PWD/tools/dev/session.sh" wow64)
    else
        has_display || start_xvfb
        start_wine wine
        # Paths in the options are the caller's.
        cd "$started_in"
    fi
    # The benchmark chooses the DLLs itself.
    "${session[@]}" env "WINEDLLOVERRIDES=$quiet_wine" python3 "$script" "$@"
}

command_package() {
    need_packages build package
    build_dist
    rm -rf build/packages
    stage Packaging cpack --config build/native/CPackConfig.cmake -B build/native/packages
    mkdir build/packages
    mv build/native/packages/reglaze* build/packages
    ls "$PWD"/build/packages/*
}

command=${1:-}
shift || true
case "$command ${1:-}" in
    --version*) sed -n 's/^project(Reglaze VERSION \([0-9.]*\).*/reglaze \1/p' CMakeLists.txt ;;
    bench\ --help | bench\ -h) python3 tools/bench/run.py --help ;;
    --help* | -h\ * | *\ --help | *\ -h) usage ;;
    build\ | lint\ | package\ | demo\ * | test\ * | bench\ *) "command_$command" "$@" ;;
    build\ * | lint\ * | package\ *) usage_error "$command takes no arguments" ;;
    \ ) usage_error "name a command" ;;
    *) usage_error "there is no command $command" ;;
esac
