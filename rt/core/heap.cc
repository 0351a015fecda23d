// The heap, on Boehm's collector: heap.h and collector.h.
#include "rt/core/heap.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

#include <sched.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstring>
#include <mutex>
#include <span>

#include "rt/core/collector.h"
#include "rt/core/failure.h"
#include "rt/core/pacing.h"

// The linker's marks round the executable's static data.
extern "C" char __data_start[], _end[];  // NOLINT(bugprone-reserved-identifier)

namespace ta::rt {

TA_THREAD_LOCAL FreeBlock* free_lists[2][size_classes];

namespace {

// The classes above the small ones are for blocks of which a page holds 15, 14 and so on down to 2.
constexpr size_t page_granules = 256;
constexpr size_t largest_listed = page_granules / 2 * granule;

size_t class_of(size_t granules) { return size_classes - page_granules / granules; }

size_t granules_of(size_t size_class) {
  return size_class <= small_granules ? size_class : page_granules / (size_classes - size_class);
}

// The collector gives free blocks a page at a time, under one lock. Threads that took turns at that would spend their
// time on moving its state from core to core, so each fetches many pages in one turn, and more the more it uses.
struct Stock {
  std::array<FreeBlock*, 64> pages = {};
  size_t fetched = 0;
  size_t taken = 0;
};
using Stocks = std::array<std::array<Stock, size_classes>, 2>;

// A turn is over sooner than a sleeping thread would wake.
class SpinLock {
 public:
  void lock() {
    constexpr size_t spins_before_yielding = 100'000;
    while (is_held_.exchange(true, std::memory_order_acquire)) {
      for (size_t spins = 1; is_held_.load(std::memory_order_relaxed); ++spins) {
        if (spins % spins_before_yielding == 0) sched_yield();
      }
    }
  }
  void unlock() { is_held_.store(false, std::memory_order_release); }

 private:
  std::atomic<bool> is_held_ = false;
};
SpinLock turn_to_fetch;

// The threads whose free lists a collection must keep. The collector's lock guards the chain.
struct Allocator {
  std::span<FreeBlock* [size_classes]> lists;
  Stocks* stocks;  // Null while the program has one thread.
  Allocator* next;
};
Allocator* allocators = nullptr;
thread_local Allocator this_allocator;

GC_push_other_roots_proc push_thread_stacks = nullptr;

void mark_lists(std::span<FreeBlock* const> lists) {
  for (const FreeBlock* block : lists) {
    for (; block != nullptr; block = block->next) GC_set_mark_bit(block);
  }
}

// The collector would not follow a list of pointer-free blocks, nor find either kind in thread-local storage.
void mark_free_lists() {
  for (const Allocator* allocator = allocators; allocator != nullptr; allocator = allocator->next) {
    for (const auto& lists : allocator->lists) mark_lists(lists);
    if (allocator->stocks == nullptr) continue;
    for (const auto& stocks : *allocator->stocks) {
      for (const Stock& stock : stocks) mark_lists(stock.pages);
    }
  }
  if (push_thread_stacks != nullptr) push_thread_stacks();
}

struct CollectorLock {
  CollectorLock() { GC_alloc_lock(); }
  CollectorLock(const CollectorLock&) = delete;
  CollectorLock& operator=(const CollectorLock&) = delete;
  ~CollectorLock() { GC_alloc_unlock(); }
};

void enlist_allocator(Stocks* stocks) {
  const CollectorLock lock;
  this_allocator = {free_lists, stocks, allocators};
  allocators = &this_allocator;
}

void delist_allocator() {
  const CollectorLock lock;
  Allocator** link = &allocators;
  while (*link != &this_allocator) link = &(*link)->next;
  *link = this_allocator.next;
}

// Leaves `list` null if memory has run out.
void fetch_page(Contents contents, size_t size_class, FreeBlock*& list) {
  const int kind = contents == Contents::Pointers ? GC_I_NORMAL : GC_I_PTRFREE;
  GC_generic_malloc_many(granules_of(size_class) * granule, kind, reinterpret_cast<void**>(&list));
}

void keep_first(FreeBlock* list, size_t count) {
  for (; list != nullptr && count > 1; --count) list = list->next;
  if (list != nullptr) list->next = nullptr;
}

void take_page(Stock& stock, Contents contents, size_t size_class, FreeBlock*& list) {
  if (stock.taken == stock.fetched) {
    stock.taken = 0;
    stock.fetched = std::clamp<size_t>(2 * stock.fetched, 1, stock.pages.size());
    const std::lock_guard turn(turn_to_fetch);
    for (FreeBlock*& page : std::span(stock.pages).first(stock.fetched)) fetch_page(contents, size_class, page);
  }
  list = stock.pages[stock.taken];
  // A collection that stops this thread here must find the page in at least one of the two places.
  std::atomic_signal_fence(std::memory_order_seq_cst);
  stock.pages[stock.taken++] = nullptr;
}

[[gnu::noinline]] void wipe_stack_below() {
  std::array<std::byte, 1024> area;
  explicit_bzero(area.data(), area.size());
}

[[gnu::noinline]] FreeBlock* fill_list(Contents contents, size_t size_class) {
  FreeBlock*& list = free_lists[static_cast<size_t>(contents)][size_class];
  if (stress_interval != 0) {
    const size_t allowed = collect_under_stress(page_granules / granules_of(size_class) / stress_interval + 1);
    fetch_page(contents, size_class, list);
    keep_first(list, allowed);
  } else if (Stocks* stocks = this_allocator.stocks) {
    take_page((*stocks)[static_cast<size_t>(contents)][size_class], contents, size_class, list);
  } else {
    fetch_page(contents, size_class, list);
  }
  return or_out_of_memory(list);
}

}  // namespace

// The collector scans its own frames too. An old pointer in an unused word of one would be found at every collection,
// and keep all of a linked queue that has grown from there.
FreeBlock* refill(Contents contents, size_t size_class) {
  wipe_stack_below();
  return fill_list(contents, size_class);
}

FreeBlock* allocate_large(Contents contents, size_t size) {
  if (size <= largest_listed) return pop_block(contents, class_of((size + granule - 1) / granule));
  if (stress_interval != 0) collect_under_stress(1);
  std::unique_lock turn(turn_to_fetch);
  auto* block = static_cast<FreeBlock*>(contents == Contents::Pointers ? GC_malloc(size) : GC_malloc_atomic(size));
  turn.unlock();
  return or_out_of_memory(block);
}

Root::Root(Value value) : cell_(or_out_of_memory(static_cast<Value*>(GC_malloc_uncollectable(sizeof(Value))))) {
  *cell_ = value;
}

Root::~Root() { GC_free(cell_); }

void start_collector() {
  // With interior pointers every block would be a byte longer, which costs most objects a whole granule.
  GC_set_all_interior_pointers(0);
  GC_set_no_dls(1);
  GC_set_dont_precollect(1);
  GC_set_finalize_on_demand(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  // The collector's own choice would swallow the signal of a CPU limit, and a debugger stops at it. These it passes on.
  GC_set_suspend_signal(SIGURG);
  GC_set_thr_restart_signal(SIGVTALRM);
  GC_init();
  GC_add_roots(__data_start, _end);
  start_pacing();
  push_thread_stacks = GC_get_push_other_roots();
  GC_set_push_other_roots(mark_free_lists);
  enlist_allocator(nullptr);
}

void move_stack(std::byte* base) {
  const CollectorLock lock;
  const GC_stack_base stack{base};
  GC_set_stackbottom(nullptr, &stack);
}

void allow_threads() {
  GC_allow_register_threads();
  pace_for_threads();
  this_allocator.stocks = new Stocks;
}

CollectedThread::CollectedThread() {
  GC_stack_base stack{};
  GC_get_stack_base(&stack);
  GC_register_my_thread(&stack);
  enlist_allocator(new Stocks);
}

CollectedThread::~CollectedThread() {
  delist_allocator();
  delete this_allocator.stocks;
  GC_unregister_my_thread();
}

void release_when_dead(Object* object, void (*release)(Object*)) {
  GC_invoke_finalizers();
  const auto finalize = [](void* dead, void* action) {
    reinterpret_cast<void (*)(Object*)>(action)(static_cast<Object*>(dead));
  };
  GC_register_finalizer_no_order(object, finalize, reinterpret_cast<void*>(release), nullptr, nullptr);
}

}  // namespace ta::rt
