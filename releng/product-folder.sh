# Where the checkout in $root keeps its built product, and whether that is up to date.
# Sourced on every start, so it stays cheap: dates are compared here, and content only in releng/build.

sources="pom.xml .mvn target-platform features plugins examples docs releng/product releng/licenses
  LICENSE NOTICE.md README.md README.zh.md"

if [ -w "$root" ]; then
  built=$root/.build
else
  checkout=$(cd "$root" && pwd -P | cksum)
  built=${XDG_CACHE_HOME:-$HOME/.cache}/triscale/checkout-${checkout%% *}
fi

product_is_fresh() {
  [ -x "$built/current/triscale" ] && [ -f "$built/stamp" ] || return 1
  set --
  for source in $sources; do set -- "$@" "$root/$source"; done
  [ -z "$(find "$@" \( -name target -o -name test \) -prune -o -newer "$built/stamp" -print 2>/dev/null)" ]
}
