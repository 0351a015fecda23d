# shellcheck shell=bash
# A few generated programs of each language print the same however they are optimized: see fuzz/compare-levels.

compare=${BASH_SOURCE[0]%/*}/../fuzz/compare-levels

test_tachyon() { "$compare" tachyon 1 4; }
test_tangoflex() { "$compare" tangoflex 1 4; }
test_tandem() { "$compare" tandem 1 4; }
test_tamago() { "$compare" tamago 1 4; }
test_tangent() { "$compare" tangent 1 4; }

test_a_wrong_optimizer_is_caught() {
  # shellcheck disable=SC2016
  script wrong '[ "$1" = -O2 ] || exec ta-opt "$@"' \
    'ta-opt "$@" | ta-dump --json | sed s/\"op\":\"add\"/\"op\":\"subtract\"/ | ta-dump --pack'
  TA_OPT=$PWD/wrong exits 1 "$compare" tangoflex 1
  has out 'tangoflex 1 fails with -O2'
}
