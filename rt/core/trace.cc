#include "rt/core/trace.h"

#include <cxxabi.h>

#include <cstdlib>
#include <new>
#include <string_view>
#include <vector>

#include "rt/core/process.h"
#include "rt/core/program.h"

namespace ta::rt {
namespace {

constexpr std::string_view marker_prefix = "N2ta2rt4CallILj";
constexpr size_t most_notes = 40;

constinit thread_local Trace latest;     // Its exception is no root, and is only compared with.
thread_local bool is_searching = false;  // Unwinding then passes the same handlers again.

thread_local bool is_repeat = false;  // The one before had the same site and value, so a handler may hold either.

// What a Thrown is thrown as. The Itanium C++ ABI's library asks it whether it is of each handler's class.
class ThrownType : public abi::__class_type_info {
 public:
  ThrownType() : abi::__class_type_info("*ta::rt::Thrown") {}

 private:
  using abi::__class_type_info::__do_upcast;
  bool __do_upcast(const abi::__class_type_info* handled, void** /*object*/) const override {
    if (std::string_view(handled->name()).starts_with(marker_prefix)) {
      if (is_searching)
        note_call(running_program().sites + std::strtoul(handled->name() + marker_prefix.size(), nullptr, 10));
      return false;
    }
    const bool matches = *handled == typeid(Thrown);
    is_searching = is_searching && !matches;
    return matches;
  }
};

[[noreturn, gnu::always_inline]] inline void throw_latest() {
  static auto* const type = new ThrownType;
  is_searching = true;
  auto* thrown = new (abi::__cxa_allocate_exception(sizeof(Thrown))) Thrown{Root(latest.exception), latest.site};
  abi::__cxa_throw(thrown, type, [](void* dead) { static_cast<Thrown*>(dead)->~Thrown(); });
}

bool is_latest(const Site* site, Value exception) { return latest.site == site && latest.exception == exception; }

void start_trace(const Site* site, Value exception, bool takes_more) {
  is_repeat = is_latest(site, exception);
  latest.site = site;
  latest.exception = exception;
  latest.run_count = latest.calls_left_out = 0;
  latest.takes_more = takes_more;
}

class CallList {
 public:
  explicit CallList(const Site* failure) { follow(failure); }

  void add(const Site* call, size_t count) {
    if (count == 0) return;
    write(call, 1);
    follow(call);
    if (count == 1) return;
    write(call, count - 1);
    follow(call);
  }

  std::string to_text(size_t left_out) const {
    std::string text;
    for (size_t i = 0; i < notes_.size(); ++i) {
      const auto [call, callee, count] = notes_[i];
      if (i >= most_notes) {
        left_out += count;
        continue;
      }
      text += "\n" + location_of(*call) + ": note: in " +
              (callee.empty() ? "a function" : "'" + std::string(callee) + "'") + ", called from here";
      if (count > 1) text += " " + std::to_string(count) + " times";
    }
    return left_out == 0 ? text : text + "\n... and " + std::to_string(left_out) + " more calls";
  }

 private:
  struct Note {
    const Site* call;
    std::string_view callee;
    size_t count;
  };

  void follow(const Site* site) {
    for (inner_ = site; inner_->caller != nullptr; inner_ = inner_->caller) write(inner_->caller, 1);
  }

  void write(const Site* call, size_t count) {
    if (notes_.empty() || notes_.back().call != call || notes_.back().callee != inner_->function)
      notes_.push_back({call, inner_->function, 0});
    notes_.back().count += count;
  }

  const Site* inner_ = nullptr;
  std::vector<Note> notes_;
};

}  // namespace

Trace trace_of(const Thrown& thrown) {
  const Value exception = thrown.root.value();
  return is_latest(thrown.site, exception) ? latest : Trace{.site = thrown.site, .exception = exception};
}

void raise(const Site* site, Value exception) {
  start_trace(site, exception, true);
  throw_latest();
}

// If another exception has been thrown since, the calls that this one had come through are lost.
void raise_again(const Site* site, Value exception) {
  if (is_repeat || !is_latest(site, exception)) start_trace(site, exception, false);
  throw_latest();
}

void raise(const Trace& trace) {
  latest = trace;
  throw_latest();
}

void note_call(const Site* call) {
  if (!latest.takes_more) return;
  Trace::Run* last = latest.run_count > 0 ? &latest.runs[latest.run_count - 1] : nullptr;
  if (last != nullptr && last->call == call && latest.calls_left_out == 0) {
    ++last->count;
  } else if (latest.run_count < latest.runs.size()) {
    latest.runs[latest.run_count++] = {call, 1};
  } else {
    ++latest.calls_left_out;
  }
}

void raise_further() { throw_latest(); }

std::string list_calls(const Trace& trace) {
  if (trace.site == nullptr) return "";
  CallList list(trace.site);
  for (size_t i = 0; i < trace.run_count; ++i) {
    const auto [call, count] = trace.runs[i];
    // A prelude's function fails at the site of its call.
    list.add(call, count - (i == 0 && call == trace.site ? 1 : 0));
  }
  return list.to_text(trace.calls_left_out);
}

}  // namespace ta::rt
