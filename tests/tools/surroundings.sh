# shellcheck shell=bash
# Programs in the surroundings that people run them in: redirected, closed and non-blocking streams, and limits.

# build NAME.EXT LINE...
build() {
  printf '%s\n' "${@:2}" >"$1"
  tacc -O0 -o "${1%.*}" "$1"
}

test_streams_by_name_are_added_to() {
  build notes.td 'print "one"' 'write "/dev/stderr" "w" ["two"]' 'file = File.open "/dev/stdout" "w"' \
    'file.write "three\n"' 'print "four"' 'file.close' 'write "link" "w" ["five"]' 'write "/dev/fd/3" "w" ["six"]' \
    'print(Kernel.gets.chomp, read("/dev/stdin"))'
  build note.tachyon 'FileSystem.write("/dev/stderr", "seven");'
  ln -s /dev/stderr link
  echo old >log
  printf 'a\nb\nc\n' >input
  ./notes <input >>log 2>&1 3>&1
  ./note 2>>log
  prints 'old one two three four five six a["b", "c"] seven' paste -sd ' ' log
}

test_a_file_does_not_take_the_place_of_a_closed_stream() {
  build keep.td 'file = File.open "kept" "w"' 'file.write "data"' 'print("x" * 100000)' 'file.close'
  refuses 1 'cannot write to standard output' sh -c './keep >&-'
  prints data cat kept
  exits 1 sh -c './keep >&- 2>&-'
  prints data cat kept
}

test_non_blocking_streams_are_waited_for() {
  build echo.td 'while line = Kernel.gets' 'Print line' 'end' 'write "/dev/stderr" "w" (1..30000)'
  seq 100000 >lines
  # shellcheck disable=SC2016
  { printf 1; sleep 0.2; tail -c +2 lines; } |
    perl -MFcntl -e 'fcntl($_, F_SETFL, O_NONBLOCK) for STDIN, STDOUT; exec @ARGV' ./echo 2>&1 |
    { sleep 0.4; cat; } >got
  seq 30000 | cat lines - | cmp - got
}

test_buffering_that_the_user_has_chosen_is_kept() {
  build reread.td 'print "one"' 'print(read("log"))'
  for mode in L 0; do
    stdbuf -o$mode ./reread >log
    prints 'one ["one"]' paste -sd ' ' log
  done
}

test_threads_start_under_limits() {
  build crowd.tachyon 'var gate = Mutex.create(); var all = []; gate.lock();' \
    'def depth(n) { if (n == 0) { return 0; } return depth(n - 1) + 1; }' \
    'for (var i = 0; i < 64; i = i + 1) {' \
    '  all.push(Thread.create(lambda() { gate.lock(); gate.unlock(); return depth(1000); })); all.last().start(); }' \
    'var text = "0123456789"; for (var i = 0; i < 22; i = i + 1) { text = text.concat(text); }' \
    'gate.unlock(); System.print(all.last().join());'
  for limit in '-v 4000000' '-v 700000' '-d 500000'; do prints 1000 bash -c "ulimit $limit && ./crowd"; done
  prints hello bash -c 'ulimit -d 500000 && tacc run hello.tachyon'
}

test_the_collector_leaves_signals_alone() {
  build churn.tachyon 'def churn() { for (var i = 0; i < 1000000; i = i + 1) { [i, i, i]; } }' \
    'var other = Thread.create(churn); other.start(); churn(); other.join();' \
    'while (System.args().length() > 0) { }'
  gdb -q -batch -ex run ./churn >session 2>&1
  has session 'exited normally'
  exits $((128 + $(kill -l XCPU))) bash -c 'ulimit -c 0 && ulimit -S -t 1 && timeout 60 ./churn forever'
}

test_a_static_program_decodes_by_itself() {
  echo 'print Kernel.gets[3]' >fourth.td
  tacc --static -O0 -o fourth fourth.td
  printf '\xFF\xFEc\0a\0f\0\xE9\0' >wide
  printf 'caf\xE9' >legacy
  for input in wide legacy; do [[ $(./fourth <$input 2>err) == é ]]; done
  # C's converters would load shared objects.
  nm fourth >symbols
  lacks symbols ' iconv_open'
}

test_unoptimized_code_lets_go_of_temporaries() {
  build queue.td 'head = [0, null]' 'tail = head' 'for i in 1..3000000' 'tail = tail[1] = [i, null]' 'head = head[1]' \
    'end' 'print head[0]'
  build links.tachyon 'def run(link) { var head = link(nil); var tail = head;' \
    '  for (var i = 0; i < 6000000; i = i + 1) { tail = link(tail); head = head.next; } }' \
    'run(lambda(last) { var made = {next: nil}; if (last != nil) { last.next = made; } return made; });'
  prints 3000000 bash -c 'ulimit -d 70000 && ./queue'
  exits 0 bash -c 'ulimit -d 70000 && ./links'
  prints 3000000 bash -c 'ulimit -d 70000 && tacc run -O0 queue.td'
  exits 0 bash -c 'ulimit -d 70000 && tacc run -O0 links.tachyon'
}
