// The runners of the runtime's primitives, made from the rows of rt/primitives.def.
#pragma once

#include <span>
#include <string_view>
#include <type_traits>
#include <utility>

#include "emit/run/step.h"
#include "rt/core/primitives.h"

namespace ta::run {

// Null if the runtime has no function of that symbol.
Runner find_primitive_runner(std::string_view symbol);

struct PrimitiveRunner {
  std::string_view qualified_name;
  Runner runner;
};

// Those that hosted.cc makes.
extern const std::span<const PrimitiveRunner> hosted_runners;

template <typename Signature, Signature* function>
struct CallOf;

template <typename Result, typename... Parameters, Result (*function)(Parameters...)>
struct CallOf<Result(Parameters...), function> {
  template <typename T>
  [[gnu::always_inline]] static T argument(const Step* step, Frame& frame, size_t index) {
    if constexpr (std::is_same_v<T, const rt::Site*>) {
      frame.current = step;
      return site_of(step, frame);
    } else {
      return from_word<T>(frame[step->list[index]]);
    }
  }

  template <size_t... index>
  [[gnu::always_inline]] static void call([[maybe_unused]] const Step* step, [[maybe_unused]] Frame& frame,
                                          std::index_sequence<index...>) {
    if constexpr (std::is_void_v<Result>) {
      function(argument<Parameters>(step, frame, index)...);
    } else {
      frame[step->result] = to_word(function(argument<Parameters>(step, frame, index)...));
    }
  }

  static const Step* run(const Step* step, Frame& frame) {
    call(step, frame, std::index_sequence_for<Parameters...>());
    return go_on(step + 1, frame);
  }
};

// It does not compile unless a function has the row's very types.
#define TA_PRIMITIVE_RUNNER(scope, name, sort, result, function, parameters, ...) \
  {#scope "::" #function, CallOf<result parameters, scope::function>::run},

}  // namespace ta::run
