# shellcheck shell=bash
# Installs the JavaScript tools of package.json under build/. Source it after src/setup.bash.
# shellcheck disable=SC2154 # src/setup.bash sets them

tools=$builds/page-tools
export NODE_PATH=$tools/node_modules

install_tools() {
    ! cmp -s "$root/tests/page/package-lock.json" "$tools/installed" || return 0
    say "installing the JavaScript tools in $tools"
    mkdir -p "$tools" && cp "$root"/tests/page/package{,-lock}.json "$tools" &&
        quietly npm ci --prefix "$tools" --ignore-scripts --no-audit --no-fund &&
        cp "$tools/package-lock.json" "$tools/installed"
}

need_tools() {
    need "nodejs node" "npm npm"
    exclusively page-tools install_tools || die "could not install the JavaScript tools"
}

# Sets what browser.js reads. A program or a page that is already named there is not built.
prepare_browser() {
    need "chromium chromium"
    need_tools
    if [[ -z ${COINSHELF:-} ]]; then
        need "${program_needs[@]}"
        build release -DCMAKE_BUILD_TYPE=Release
        export COINSHELF=$builds/release/coinshelf
    fi
    if [[ -z ${COINSHELF_PAGE:-} ]]; then
        build_page
        export COINSHELF_PAGE=$page
    fi
    CHROMIUM=$(command -v chromium)
    export CHROMIUM
}

# Sets what webkit.js reads. The driver's package brings WebKit's own small browser, which is not on the path.
prepare_webkit() {
    need "webkit2gtk-driver WebKitWebDriver" "xvfb Xvfb" "openbox openbox" "xdotool xdotool"
    for MINIBROWSER in /usr/lib*/{*/,}webkit2gtk-4.*/MiniBrowser; do
        [[ ! -x $MINIBROWSER ]] || break
    done
    [[ -x $MINIBROWSER ]] || die "WebKitGTK's MiniBrowser is missing"
    export MINIBROWSER
}
