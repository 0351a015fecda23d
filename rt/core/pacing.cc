// A collection costs time for what is alive, so the more that is, the further apart they are spaced. While little is,
// a short cycle is the faster one: it stays in the cache, and the kernel has few pages to supply.
#include "rt/core/pacing.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdlib>

namespace ta::rt {
namespace {

constexpr size_t megabyte = size_t{1} << 20;

// Bytes allocated between collections, for each byte that is alive, within these bounds. Past the upper one the
// collector's own rule takes over, which lets the heap double.
constexpr size_t spacing = 8;
constexpr size_t longest_cycle = 24 * megabyte;
constexpr size_t shortest_cycle_alone = 2 * megabyte;
constexpr size_t shortest_cycle_with_threads = 16 * megabyte;
constexpr size_t smallest_heap_on_huge_pages = 4 * megabyte;

size_t shortest_cycle = shortest_cycle_alone;

void space_next_collection(GC_EventType event) {
  if (event != GC_EVENT_RECLAIM_END) return;
  GC_prof_stats_s heap{};
  GC_get_prof_stats_unsafe(&heap, sizeof heap);
  const size_t alive = heap.heapsize_full - heap.free_bytes_full;
  GC_set_min_bytes_allocd(std::clamp(spacing * alive, shortest_cycle, longest_cycle));
}

// The collector tells only the bounds of its sections. Whatever else lies between them comes to no harm by the advice.
void ask_for_huge_pages(GC_word heap_size) {
  if (heap_size < smallest_heap_on_huge_pages) return;
  auto* first = static_cast<std::byte*>(GC_least_plausible_heap_addr);
  first -= reinterpret_cast<uintptr_t>(first) % static_cast<uintptr_t>(getpagesize());
  madvise(first, static_cast<size_t>(static_cast<std::byte*>(GC_greatest_plausible_heap_addr) - first), MADV_HUGEPAGE);
}

}  // namespace

size_t stress_interval = 0;

// Runs are skipped as collections grow many or slow, so that a long program still ends.
size_t collect_under_stress(size_t most_runs) {
  constexpr size_t collections_for_each_skip = 400;
  constexpr std::chrono::microseconds time_for_each_skip(100);
  thread_local size_t collections = 0;
  thread_local size_t skips = 0;
  if (skips > 0) {
    const size_t runs = std::min(skips, most_runs);
    skips -= runs;
    return runs * stress_interval;
  }
  const auto start = std::chrono::steady_clock::now();
  GC_gcollect();
  const auto slowness = static_cast<size_t>((std::chrono::steady_clock::now() - start) / time_for_each_skip);
  skips = ++collections < collections_for_each_skip
              ? 0
              : collections / collections_for_each_skip * (1 + slowness * slowness);
  return stress_interval;
}

void start_pacing() {
  if (const char* asked = std::getenv("TACC_COLLECT_EVERY")) stress_interval = std::strtoul(asked, nullptr, 10);
  GC_set_min_bytes_allocd(shortest_cycle);
  GC_set_free_space_divisor(2);
  GC_set_on_collection_event(space_next_collection);
  GC_set_on_heap_resize(ask_for_huge_pages);
}

void pace_for_threads() {
  shortest_cycle = shortest_cycle_with_threads;
  GC_set_min_bytes_allocd(shortest_cycle);
}

}  // namespace ta::rt
