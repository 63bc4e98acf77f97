# shellcheck shell=bash
# Private displays for the tests. Each start_ function sets DISPLAY, and stop_displays ends all that they started.

logs=$PWD/build/logs
display_pids=()

stop_displays() {
    local i
    for ((i = ${#display_pids[@]} - 1; i >= 0; --i)); do
        kill "${display_pids[i]}" 2>/dev/null || true
        wait "${display_pids[i]}" 2>/dev/null || true
    done
}

has_display() {
    [[ ${DISPLAY:-} ]]
}

failed_to_start() {
    echo "$1 did not start:" >&2
    cat "$logs/$1.log" >&2
    exit 1
}

# start_x_server PROGRAM ARGUMENT...
start_x_server() {
    local name=${1##*/} number
    mkdir -p "$logs"
    exec 3< <(exec "$@" -displayfd 1 -nolisten tcp -noreset 2>"$logs/$name.log")
    display_pids+=($!)
    read -r -t 120 number <&3 || failed_to_start "$name"
    export DISPLAY=:$number
    unset WAYLAND_DISPLAY
}

# start_x_client READY_CHECK PROGRAM ARGUMENT...
start_x_client() {
    local is_ready=$1 deadline=$((SECONDS + 120))
    shift
    : >"$logs/$1.log"
    "$@" >>"$logs/$1.log" 2>&1 &
    display_pids+=($!)
    until "$is_ready"; do
        if ((SECONDS > deadline)) || ! kill -0 "${display_pids[-1]}" 2>/dev/null; then failed_to_start "$1"; fi
        sleep 0.1
    done
}

start_xvfb() {
    start_x_server Xvfb -screen 0 1280x1024x24
}

openbox_is_ready() {
    xdotool get_desktop >/dev/null 2>&1
}

# Two monitors whose modes really change, and a window manager. The first is 1920 x 1080, and the second, to its right,
# is 1280 x 1024.
start_desktop() {
    local output mode server=/usr/lib/xorg/Xorg
    # Debian's Xorg on the PATH is a wrapper that serves only users at the console.
    [[ -x $server ]] || server=Xorg
    start_x_server "$server" -config "$PWD/tools/dev/xorg.conf" -configdir /nonexistent -logfile "$logs/Xorg-details.log"
    for output in DUMMY0 DUMMY1; do
        for mode in 640x480 800x600 1024x768 1280x720 1280x1024; do xrandr --addmode $output $mode; done
    done
    xrandr --output DUMMY0 --primary --mode 1920x1080 --pos 0x0 --output DUMMY1 --mode 1280x1024 --pos 1920x0
    # The driver reports the second monitor as connected only after it has been asked again.
    xrandr --query >"$logs/xrandr.log"
    XDG_CONFIG_HOME=/nonexistent start_x_client openbox_is_ready openbox --sm-disable
}

xwayland_display() {
    grep --only-matching --perl-regexp 'listening on display \K:\d+' "$logs/weston.log"
}

weston_is_ready() {
    xwayland_display >/dev/null
}

# Xwayland at 1920 x 1080, where a mode change only pretends. Weston runs in a window that fills another X server, since
# that gives it a pointer. Input must be sent to that server, which REGLAZE_TEST_INPUT_DISPLAY names.
start_xwayland() {
    start_x_server Xvfb -screen 0 1920x1080x24
    export REGLAZE_TEST_INPUT_DISPLAY=$DISPLAY
    start_x_client weston_is_ready weston --no-config --backend=x11 --renderer=pixman --width=1920 --height=1080 \
        --xwayland --idle-time=0
    DISPLAY=$(xwayland_display)
    # The first client starts Xwayland.
    timeout 120 xdotool getdisplaygeometry >/dev/null || failed_to_start weston
}
