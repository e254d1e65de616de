// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_DRAW_KEY_HPP
#define BOOST_HV_DETAIL_CORE_DRAW_KEY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/random_stream.hpp>

#include <boost/mp11/utility.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Engine>
using engine_calls = decltype(std::declval<Engine&>()() - (std::declval<Engine&>().min)());

template <class Engine>
inline constexpr bool is_engine = boost::mp11::mp_valid<engine_calls, Engine>::value;

/// Takes as many words as make 128 bits, a number fixed by the engine's type.
template <class Engine>
random_key draw_key(Engine& engine) {
  static_assert(
      is_engine<Engine>,
      "The first argument must be a random engine that is not const, such as boost::mt19937.");
  using word_type = std::decay_t<decltype(engine())>;
  // Boost's floating-point engines give 24 bits or more.
  int bits_per_word = 24;
  if constexpr (std::is_integral_v<word_type>) {
    const auto span =
        static_cast<std::uint64_t>((engine.max)()) - static_cast<std::uint64_t>((engine.min)());
    for (bits_per_word = 1; bits_per_word < 64 && span >> bits_per_word != 0;) ++bits_per_word;
  }
  random_key key;
  for (int bits = 0; bits < 128; bits += bits_per_word) {
    if constexpr (std::is_floating_point_v<word_type>) {
      key.low = hash_in(key.low, bits_of(static_cast<double>(engine())));
    } else {
      key.low = hash_in(key.low, static_cast<std::uint64_t>(engine()));
    }
    key.high = hash_in(key.high, key.low);
  }
  return key;
}

/// Returns action(). If that throws, the engine is put back as it was, where its type allows.
template <class Engine, class Action>
std::invoke_result_t<const Action&> with_rollback([[maybe_unused]] Engine& engine,
                                                  const Action& action) {
  if constexpr (std::is_copy_constructible_v<Engine> && std::is_copy_assignable_v<Engine>) {
    const Engine saved(std::as_const(engine));
    try {
      return action();
    } catch (...) {
      engine = saved;
      throw;
    }
  } else {
    return action();
  }
}

}  // namespace boost_hv::detail

#endif
