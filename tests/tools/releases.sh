# shellcheck shell=bash
# What a release has saved still runs. streams/VERSION holds a stream of each kind for each language, and what its
# program prints. They are never written again: a new version of the format gets a folder beside them.

streams=${BASH_SOURCE[0]%/*}/../streams

still_runs() {
  local count=0 saved
  for saved in "$streams"/*/"$1".*.xz; do
    xz -dc "$saved" >stream
    exits 0 ta-dump stream
    prints "$(<"${saved%.*.xz}.out")" tacc run -O0 stream
    [[ $saved != *.opt.xz ]] || prints "$(<"${saved%.*.xz}.out")" tacc run -O1 stream
    count=$((count + 1))
  done
  ((count >= 4))
}

test_tachyon() { still_runs tachyon; }
test_tangoflex() { still_runs tangoflex; }
test_tandem() { still_runs tandem; }
test_tamago() { still_runs tamago; }
test_tangent() { still_runs tangent; }
test_large_literals() { still_runs literals; }
test_kinds_of_failure() { still_runs failures; }
test_traits_of_shapes() { still_runs records; }
