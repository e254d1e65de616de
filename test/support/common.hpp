// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_COMMON_HPP
#define BOOST_HV_TEST_SUPPORT_COMMON_HPP

#include <boost_hv/sample_graph.hpp>

#include <boost/random/mersenne_twister.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace hv = boost_hv;

using arc = std::pair<std::uint64_t, std::uint64_t>;
using arcs = std::vector<arc>;
using exponential = boost::random::exponential_distribution<>;
using weibull = boost::random::weibull_distribution<>;

inline constexpr double inf = std::numeric_limits<double>::infinity();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

inline constexpr hv::options undirected{};
inline constexpr hv::options directed{hv::edge_kind::directed};
inline constexpr hv::options symmetric{hv::edge_kind::symmetric};

inline hv::options with_loops(hv::options settings) {
  settings.allow_self_loops = true;
  return settings;
}

inline hv::options unstored(hv::options settings = {}) {
  settings.store_vertices = false;
  return settings;
}

inline std::vector<hv::options> every_kind() {
  return {undirected, with_loops(undirected), directed, with_loops(directed),
          symmetric,  with_loops(symmetric)};
}

/// sample_graph from a new engine.
template <class... Arguments>
hv::graph_sample seeded(unsigned seed, Arguments&&... arguments) {
  boost::mt19937 gen(seed);
  using hv::sample_graph;  // Unqualified, so that it finds the overloads of later headers.
  return sample_graph(gen, std::forward<Arguments>(arguments)...);
}

inline arcs list_of(const hv::graph_sample::edge_range& range) {
  arcs list;
  for (const arc& each : range) list.push_back(each);
  return list;
}

inline arcs list_of(const hv::graph_sample& sample) { return list_of(sample.edges()); }

inline arcs sorted(arcs list) {
  std::sort(list.begin(), list.end());
  return list;
}

/// The sorted edges, each with its smaller end first.
inline arcs unordered(arcs list) {
  for (arc& each : list) {
    if (each.first > each.second) std::swap(each.first, each.second);
  }
  return sorted(std::move(list));
}

inline std::vector<std::size_t> degrees_of(const hv::graph_sample& sample) {
  std::vector<std::size_t> degrees(static_cast<std::size_t>(sample.num_vertices()));
  for (const auto& [u, v] : sample.edges()) {
    ++degrees[static_cast<std::size_t>(u)];
    if (sample.kind() == hv::edge_kind::undirected && u != v)
      ++degrees[static_cast<std::size_t>(v)];
  }
  return degrees;
}

inline double real(std::uint64_t count) { return static_cast<double>(count); }

/// In [low, high), with the same values on every platform.
inline double uniform(boost::mt19937& gen, double low = 0, double high = 1) {
  return low + (high - low) * ((real(gen()) + 0.5) * 0x1p-32);
}

template <class Draw>
std::vector<double> values_from(std::size_t n, Draw draw) {
  std::vector<double> values(n);
  for (std::size_t i = 0; i < n; ++i) values[i] = draw(i);
  return values;
}

/// Weights from 1 up, with a tail of exponent 2.5.
inline std::vector<double> heavy_tailed(std::size_t n) {
  boost::mt19937 gen(77);
  return values_from(n, [&](std::size_t /*i*/) { return std::pow(uniform(gen), -2.0 / 3); });
}

/// Whether the action throws an Error whose message has all the words.
template <class Error, class Action>
boost::test_tools::assertion_result throws(Action action,
                                           std::initializer_list<const char*> words) {
  boost::test_tools::assertion_result result(false);
  try {
    action();
    result.message() << "nothing was thrown";
  } catch (const Error& error) {
    const std::string message = error.what();
    result = std::all_of(words.begin(), words.end(),
                         [&](const char* word) { return message.find(word) != std::string::npos; });
    result.message() << "the message was: " << message;
  }
  return result;
}

#define CHECK_THROWS(Error, expression, ...) \
  BOOST_CHECK(throws<Error>([&] { static_cast<void>(expression); }, {__VA_ARGS__}))

#endif
