# Finds or installs what the scripts need. Sourced by them, never run.
#
# Tools and build output live in one cache outside the checkout, so a second
# run or a new clone is quick. Set LCS_LAB_CACHE to move it.

cd "$(dirname "${BASH_SOURCE[0]}")/../.."

cache=${LCS_LAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcs-lab}
tools=$cache/tools
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
binaryen_version=132.0.0

mkdir -p "$tools/bin"
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$cache/target}
export PATH=$tools/bin:$tools/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif have sudo; then
    sudo "$@"
  else
    fail "this needs root, and there is no sudo: $*"
  fi
}

apt_install() {
  have apt-get || fail "please install these, then try again: $*"
  say "Installing with apt: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_target() {
  local libraries
  libraries=$(rustc --print target-libdir --target $wasm 2>/dev/null) || return 1
  compgen -G "$libraries/libstd-*.rlib" >/dev/null
}

need_rust() {
  have cc || apt_install build-essential
  has_wasm_target && return
  if ! have rustup && have curl; then
    say "Installing Rust with rustup"
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path || true
  fi
  if have rustup; then
    say "Adding the WebAssembly target with rustup"
    rustup target add $wasm && has_wasm_target && return
  fi
  have apt-get || fail "install Rust with rustup, then run: rustup target add $wasm"
  say "rustup cannot supply the WebAssembly target; using Debian's Rust"
  if [ ! -x /usr/bin/rustc ] || [ ! -e /usr/bin/rust-lld ]; then
    apt_install ca-certificates rustc-web cargo-web rust-web-src rust-web-clippy \
      rustfmt-web rust-web-llvm lld-22
  fi
  local program
  for program in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$program" "$tools/bin/$program"
  done
  hash -r
  has_wasm_target || build_wasm_std
}

# Debian ships the standard library's source but no WebAssembly build of it.
# This builds one and puts it where rustc looks for it.
build_wasm_std() {
  say "Building Rust's standard library for WebAssembly (about a minute)"
  local work libraries
  work=$(mktemp -d)
  libraries=$(rustc --print target-libdir --target $wasm)
  cargo new --quiet --lib --vcs none "$work/empty"
  printf '[profile.release]\npanic = "abort"\n' >>"$work/empty/Cargo.toml"
  # Bitcode stays in the libraries so that link-time optimisation can use them.
  (cd "$work/empty" && RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    cargo build --quiet --release --target $wasm --target-dir "$work/out" \
    -Zbuild-std=std,panic_abort,proc_macro,test)
  rm "$work/out/$wasm/release/deps"/libempty-*
  as_root mkdir -p "$libraries"
  as_root cp "$work/out/$wasm/release/deps"/*.{rlib,rmeta} "$libraries"
  rm -rf "$work"
}

node_is_recent() {
  have node && node -e 'const [a, b] = process.versions.node.split(".").map(Number);
    process.exit(a > 20 || (a === 20 && b >= 19) ? 0 : 1)'
}

need_node() {
  have npm || apt_install nodejs npm
  node_is_recent && return
  say "Installing Node.js 22"
  npm install --silent --prefix "$tools" node@22
  hash -r
}

is_version() { [ "$("$1" --version 2>/dev/null)" = "$1 $2" ]; }

# This machine, as the makers of Rust's tools name it in their releases.
release_target() {
  case "$(uname -sm)" in
    "Linux x86_64") echo x86_64-unknown-linux-musl ;;
    "Linux aarch64") echo aarch64-unknown-linux-gnu ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
  esac
}

# Usage: from_release PROGRAM VERSION URL. Takes the program, and any named after it, from a .tar.gz.
from_release() {
  is_version "$1" "$2" && return
  have curl || return 0
  local work
  work=$(mktemp -d)
  if curl --fail --silent --location --connect-timeout 10 --output "$work/release.tar.gz" "$3" &&
    tar -xzf "$work/release.tar.gz" -C "$work"; then
    say "Installing $1 $2 from its makers' release"
    find "$work" -type f -name "$1*" -exec mv -f {} "$tools/bin" \;
    hash -r
  fi
  rm -rf "$work"
}

# Usage: from_conda_forge PROGRAM VERSION
from_conda_forge() {
  is_version "$1" "$2" && return
  have micromamba || return 0
  if micromamba create --yes --quiet --prefix "$tools/conda/$1" --override-channels \
    --channel conda-forge "$1=$2" >/dev/null 2>&1; then
    say "Installing $1 $2 from conda-forge"
    ln -sf "$tools/conda/$1/bin/$1" "$tools/bin/$1"
    hash -r
  fi
}

# Usage: need_crate PROGRAM CRATE VERSION [cargo install's options]
need_crate() {
  local program=$1 crate=$2 version=$3
  shift 3
  is_version "$program" "$version" && return
  say "Compiling $crate $version (a few minutes, once)"
  # A debug build compiles in half the time, and these tools are fast enough so.
  local work
  work=$(mktemp -d)
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --force --root "$tools" \
    --target-dir "$work" --version "$version" "$@" "$crate"
  rm -rf "$work"
  hash -r
}

need_build_tools() {
  need_rust
  need_node
  # Each is compiled only if no build of it can be had.
  from_release trunk $trunk_version \
    "https://github.com/trunk-rs/trunk/releases/download/v$trunk_version/trunk-$(release_target).tar.gz"
  from_conda_forge trunk $trunk_version
  need_crate trunk trunk $trunk_version --locked
  # The program must be of exactly the library's version.
  local bindgen
  bindgen=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)".*/\1/p')
  from_release wasm-bindgen "$bindgen" \
    "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$bindgen/wasm-bindgen-$bindgen-$(release_target).tar.gz"
  need_crate wasm-bindgen wasm-bindgen-cli "$bindgen"
  if [ ! -x "$tools/node_modules/.bin/wasm-opt" ]; then
    say "Installing wasm-opt (binaryen $binaryen_version)"
    npm install --silent --prefix "$tools" binaryen@$binaryen_version
  fi
  cargo fetch --quiet --locked
  # Everything is at hand, so Trunk need not look for downloads of its own.
  export TRUNK_OFFLINE=true TRUNK_SKIP_VERSION_CHECK=true
}

need_packages() {
  [ -x node_modules/.bin/esbuild ] && ! [ package-lock.json -nt node_modules/.package-lock.json ] &&
    return
  say "Installing the npm packages for the build and the tests"
  # The package's own `prepare` script is the build, which is what needs them.
  npm ci --silent --ignore-scripts --include=dev --no-dry-run --no-global
}

# Sets CHROMIUM and CHROMEDRIVER, unless the caller has.
need_browser() {
  local name
  if have apt-get && [ -z "${CHROMIUM:-}" ] && ! { have chromium && have chromedriver; }; then
    apt_install chromium chromium-driver fonts-dejavu-core fonts-noto-color-emoji
  fi
  # The layout tests measure text, so they need the fonts that the page asks for first.
  if have apt-get && ! dpkg -s fonts-inter fonts-jetbrains-mono >/dev/null 2>&1; then
    apt_install fonts-inter fonts-jetbrains-mono
  fi
  for name in chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM=${CHROMIUM:-$(command -v "$name" || true)}
  done
  if [ -z "$CHROMIUM" ]; then
    say "Installing Playwright's Chromium"
    npx playwright install chromium
    CHROMIUM=$(node -p 'require("@playwright/test").chromium.executablePath()')
  fi
  if [ -z "${CHROMEDRIVER:-}" ] && ! have chromedriver; then
    say "Installing ChromeDriver"
    npm install --silent --prefix "$tools" \
      "chromedriver@$("$CHROMIUM" --version | grep -oE '[0-9]+' | head -n 1)"
  fi
  export CHROMIUM CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver)}
}

# Usage: want PROGRAM:PACKAGE,PACKAGE…  Installs the packages of each missing program, if apt and
# root are at hand. A test that still lacks its program says so and skips.
want() {
  local pair packages=()
  for pair; do
    have "${pair%%:*}" || packages+=($(tr , ' ' <<<"${pair#*:}"))
  done
  [ ${#packages[@]} = 0 ] || (apt_install "${packages[@]}") || say "Going on without: ${packages[*]}"
}

# Usage: need_python_packages NAME…  Sets PYTHON to an interpreter that has their newest releases.
need_python_packages() {
  export PYTHON=$tools/python/bin/python
  if [ ! -x "$PYTHON" ]; then
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
    python3 -m venv "$tools/python"
  fi
  say "Installing with pip: $*"
  "$PYTHON" -m pip install --quiet --disable-pip-version-check --upgrade "$@"
}
