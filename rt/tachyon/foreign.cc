// The boundary between Tachyon and C++: values are converted, member names become keys, and exceptions change kind.
#include "rt/tachyon/foreign.h"

#include <cmath>
#include <exception>
#include <limits>
#include <mutex>
#include <optional>
#include <utility>

#include "rt/core/collector.h"
#include "rt/core/dialect.h"
#include "rt/core/managed.h"
#include "rt/core/process.h"
#include "rt/core/text.h"

namespace ta::rt::tachyon {
namespace {

// The Tachyon call that the C++ code on this thread is serving, which is where its failures are reported.
thread_local const Site* calling_site = nullptr;

// A TachyonVal is several words, which Tachyon threads that race for a C++ global would otherwise tear.
std::mutex globals_lock;

// Makes a thread that C++ started fit to hold and call Tachyon values.
void adopt_thread() {
  thread_local std::optional<CollectedThread> adopted;
  if (stack_limit != 0 || adopted) return;
  adopted.emplace();
  guard_thread_stack();
}

Key key_named(const std::string& name) {
  static std::mutex mutex;
  static auto& keys = *new std::map<std::string, Root, std::less<>>;
  const std::lock_guard lock(mutex);
  if (keys.empty()) {
    keys.emplace("proto", box(&link_key));
    for (const Key* key = running_program().keys; *key != nullptr; ++key) {
      if (!(*key)->is_private) keys.emplace(view(*key), box(*key));
    }
  }
  auto found = keys.find(name);
  if (found == keys.end()) found = keys.emplace(name, box(make_string(name))).first;
  return unbox<String*>(found->second.value());
}

struct ForeignClosure : Closure {
  TachyonVal::Function* function;
};

}  // namespace
}  // namespace ta::rt::tachyon

namespace rt = ta::rt;
using rt::tachyon::adopt_thread;
using rt::tachyon::calling_site;

struct TachyonBoundary {
  static TachyonVal outward(rt::Value value) {
    switch (rt::kind_of(value)) {
      case rt::Kind::Nil: return TachyonVal::make_nil();
      case rt::Kind::Bool: return TachyonVal::make_bool(rt::unbox<bool>(value));
      case rt::Kind::Char: return TachyonVal::make_char(static_cast<char>(rt::unbox<rt::Char>(value)));
      case rt::Kind::Float: return TachyonVal::make_num(rt::unbox<double>(value));
      default: break;
    }
    TachyonVal object;
    object.tag = TachyonVal::OBJECT;
    object.o = rt::unbox<TachyonObject*>(value);
    object.root_ = std::make_shared<const rt::Root>(value);
    return object;
  }

  static rt::Value inward(const TachyonVal& value) {
    switch (value.tag) {
      case TachyonVal::NIL: break;
      // A NaN with a payload could pass for a pointer.
      case TachyonVal::NUM: return rt::box(std::isnan(value.n) ? std::numeric_limits<double>::quiet_NaN() : value.n);
      case TachyonVal::BOOL: return rt::box(value.b);
      case TachyonVal::CHAR: return rt::box(static_cast<rt::Char>(value.c));
      case TachyonVal::OBJECT: return value.o != nullptr ? inward(value.o) : rt::nil;
    }
    return rt::nil;
  }

  static rt::Value inward(const TachyonObject* object) {
    adopt_thread();
    return rt::box(reinterpret_cast<const rt::Object*>(object));
  }

  static rt::Vector* inward(const std::vector<TachyonVal>& values) {
    adopt_thread();
    rt::Vector* vector = rt::allocate_vector(static_cast<uint32_t>(values.size()));
    for (const TachyonVal& value : values) rt::push(vector, inward(value));
    return vector;
  }

  static rt::Value call(rt::Closure* closure, const rt::Value* arguments, uint32_t count, const rt::Site* site) {
    struct Serving {
      const rt::Site* outer;
      ~Serving() { calling_site = outer; }
    };
    const Serving serving{std::exchange(calling_site, site)};
    std::vector<TachyonVal> converted;
    converted.reserve(count);
    for (const rt::Value argument : std::span(arguments, count)) converted.push_back(outward(argument));
    // Nothing else need hold the closure while its function runs.
    const rt::Root alive(rt::box(closure));
    try {
      return inward((*static_cast<rt::tachyon::ForeignClosure*>(closure)->function)(converted));
    } catch (const rt::Thrown& thrown) {
      rt::raise_again(thrown.site, thrown.root.value());
    } catch (const std::exception& exception) {
      rt::fail(site, exception.what());
    } catch (...) {
      rt::fail(site, "C++ threw something that is not a std::exception");
    }
  }

  template <typename Handle>
  static Handle* narrow(TachyonObject* object, rt::Kind kind) {
    return rt::kind_of(inward(object)) == kind ? static_cast<Handle*>(object) : nullptr;
  }

  static rt::Vector* vector(const TachyonVector* object) {
    return rt::unbox<rt::Vector*>(rt::require<rt::Kind::Vector>(inward(object), "{} is not a vector", calling_site));
  }
};

using Boundary = TachyonBoundary;

TachyonVal TachyonVal::make_nil() { return {}; }

TachyonVal TachyonVal::make_num(double n) {
  TachyonVal value;
  value.tag = NUM;
  value.n = n;
  return value;
}

TachyonVal TachyonVal::make_bool(bool b) {
  TachyonVal value;
  value.tag = BOOL;
  value.b = b;
  return value;
}

TachyonVal TachyonVal::make_char(char c) {
  TachyonVal value;
  value.tag = CHAR;
  value.c = c;
  return value;
}

TachyonVal TachyonVal::make_str(const std::string& text) {
  adopt_thread();
  return Boundary::outward(rt::box(rt::make_string(text)));
}

TachyonVal TachyonVal::make_vec(const std::vector<TachyonVal>& elements) {
  return Boundary::outward(rt::box(Boundary::inward(elements)));
}

TachyonVal TachyonVal::make_object(const std::map<std::string, TachyonVal>& members) {
  static constinit const rt::Shape empty{.origin = &empty};
  adopt_thread();
  TachyonVal object = Boundary::outward(rt::box(rt::make_record<0>(empty)));
  for (const auto& [key, value] : members) object.o->set(key, value);
  return object;
}

TachyonVal TachyonVal::make_func(Function function) {
  static constexpr rt::Signature any_count{nullptr, 0, UINT32_MAX};
  static const rt::Shape shape{.kind = rt::Kind::Closure,
                               .code = reinterpret_cast<rt::Code>(&Boundary::call),
                               .signature = &any_count,
                               .origin = &shape};
  adopt_thread();
  using rt::tachyon::ForeignClosure;
  auto* closure = rt::allocate<ForeignClosure>();
  *closure = {{{&shape}}, new Function(std::move(function))};
  rt::release_when_dead(closure, [](rt::Object* dead) { delete static_cast<ForeignClosure*>(dead)->function; });
  return Boundary::outward(rt::box(closure));
}

std::string TachyonVal::str() const { return rt::show(Boundary::inward(*this)); }

TachyonVal TachyonVal::operator()(const std::vector<TachyonVal>& arguments) const {
  rt::Elements* spread = Boundary::inward(arguments)->elements;
  rt::check_stack(calling_site);
  return Boundary::outward(rt::apply(Boundary::inward(*this), rt::items(spread), spread->length, calling_site));
}

TachyonVal TachyonObject::get(const std::string& key) const {
  const rt::Value object = Boundary::inward(this);
  const rt::Key name = rt::tachyon::key_named(key);
  rt::MemberCache cache{};
  return Boundary::outward(name == &rt::link_key ? rt::get_link(object)
                                                 : rt::find_member(object, name, cache, calling_site));
}

void TachyonObject::set(const std::string& key, const TachyonVal& value) {
  const rt::Value object = Boundary::inward(this);
  const rt::Key name = rt::tachyon::key_named(key);
  if (name != &rt::link_key) {
    rt::MemberCache cache{};
    rt::put_member(object, name, Boundary::inward(value), cache, calling_site);
  } else if (value.tag == TachyonVal::NIL || value.tag == TachyonVal::OBJECT) {
    rt::set_link(object, Boundary::inward(value), calling_site);
  } else {
    rt::fail(calling_site, "'proto' must be an object or nil, not {}", Boundary::inward(value));
  }
}

TachyonVal TachyonObject::value() const { return Boundary::outward(Boundary::inward(this)); }

TachyonString* TachyonObject::as_string() { return Boundary::narrow<TachyonString>(this, rt::Kind::String); }
TachyonVector* TachyonObject::as_vector() { return Boundary::narrow<TachyonVector>(this, rt::Kind::Vector); }
TachyonFunc* TachyonObject::as_func() { return Boundary::narrow<TachyonFunc>(this, rt::Kind::Closure); }

std::string TachyonString::str() const { return value().str(); }

std::size_t TachyonVector::size() const { return static_cast<size_t>(rt::vector_length(Boundary::vector(this))); }

TachyonVal TachyonVector::at(std::size_t index) const {
  return Boundary::outward(rt::load(rt::element(Boundary::vector(this), static_cast<int64_t>(index), calling_site)));
}

void TachyonVector::set_at(std::size_t index, const TachyonVal& element) {
  rt::store(rt::element(Boundary::vector(this), static_cast<int64_t>(index), calling_site), Boundary::inward(element));
}

void TachyonVector::add(const TachyonVal& element) { rt::push(Boundary::vector(this), Boundary::inward(element)); }

TachyonVal TachyonFunc::operator()(const std::vector<TachyonVal>& arguments) const { return value()(arguments); }

namespace ta::rt::tachyon {

bool welcome_foreign_code() {
  expect_threads();
  guard_thread_stack();
  // An exception can leave a global's constructor, or a thread that C++ started, with nobody to catch it.
  std::set_terminate([] {
    try {
      if (const auto exception = std::current_exception()) std::rethrow_exception(exception);
    } catch (const Thrown& thrown) {
      report_uncaught(thrown);
    } catch (const std::exception& exception) {
      end_with_error(calling_site, exception.what());
    } catch (...) {
    }
    end_with_error(calling_site, "C++ code called std::terminate");
  });
  return true;
}

Value read_foreign(const TachyonVal& global) {
  const std::lock_guard lock(globals_lock);
  return Boundary::inward(global);
}

void write_foreign(TachyonVal& global, Value value) {
  const std::lock_guard lock(globals_lock);
  global = Boundary::outward(value);
}

}  // namespace ta::rt::tachyon
