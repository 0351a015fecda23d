// The heap, on Boehm's collector: heap.h and collector.h.
#include "rt/core/heap.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

#include <span>

#include "rt/core/collector.h"
#include "rt/core/failure.h"

// The linker's marks round the executable's static data.
extern "C" char __data_start[], _end[];  // NOLINT(bugprone-reserved-identifier)

namespace ta::rt {

TA_THREAD_LOCAL FreeBlock* free_lists[2][small_granules + 1];

namespace {

// A collection costs time for what is alive, so they are spaced at least this far apart.
constexpr size_t least_bytes_between_collections = size_t{12} << 20;

// The threads whose free lists a collection must keep. The collector's lock guards the chain.
struct Allocator {
  std::span<FreeBlock * [small_granules + 1]> lists;
  Allocator* next;
};
Allocator* allocators = nullptr;
thread_local Allocator this_allocator;

GC_push_other_roots_proc push_thread_stacks = nullptr;

// The collector would not follow a list of pointer-free blocks, nor find either kind in thread-local storage.
void mark_free_lists() {
  for (const Allocator* allocator = allocators; allocator != nullptr; allocator = allocator->next) {
    for (const auto& lists : allocator->lists) {
      for (const FreeBlock* block : lists) {
        for (; block != nullptr; block = block->next) GC_set_mark_bit(block);
      }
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

void enlist_allocator() {
  const CollectorLock lock;
  this_allocator = {free_lists, allocators};
  allocators = &this_allocator;
}

void delist_allocator() {
  const CollectorLock lock;
  Allocator** link = &allocators;
  while (*link != &this_allocator) link = &(*link)->next;
  *link = this_allocator.next;
}

template <typename T>
T* or_out_of_memory(T* block) {
  if (block == nullptr) fail_fatally("out of memory");
  return block;
}

}  // namespace

FreeBlock* refill(Contents contents, size_t granules) {
  FreeBlock*& list = free_lists[static_cast<size_t>(contents)][granules];
  const int kind = contents == Contents::Pointers ? GC_I_NORMAL : GC_I_PTRFREE;
  GC_generic_malloc_many(granules * granule, kind, reinterpret_cast<void**>(&list));
  return or_out_of_memory(list);
}

FreeBlock* allocate_large(Contents contents, size_t size) {
  return or_out_of_memory(
      static_cast<FreeBlock*>(contents == Contents::Pointers ? GC_malloc(size) : GC_malloc_atomic(size)));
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
  GC_init();
  GC_add_roots(__data_start, _end);
  GC_set_min_bytes_allocd(least_bytes_between_collections);
  GC_set_free_space_divisor(2);
  push_thread_stacks = GC_get_push_other_roots();
  GC_set_push_other_roots(mark_free_lists);
  enlist_allocator();
}

void move_stack(std::byte* base) {
  const CollectorLock lock;
  const GC_stack_base stack{base};
  GC_set_stackbottom(nullptr, &stack);
}

void allow_threads() { GC_allow_register_threads(); }

CollectedThread::CollectedThread() {
  GC_stack_base stack{};
  GC_get_stack_base(&stack);
  GC_register_my_thread(&stack);
  enlist_allocator();
}

CollectedThread::~CollectedThread() {
  delist_allocator();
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
