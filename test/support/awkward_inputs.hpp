// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_AWKWARD_INPUTS_HPP
#define BOOST_HV_TEST_SUPPORT_AWKWARD_INPUTS_HPP

#include <boost_hv/sample_graph.hpp>

#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

/// Values and a monotone link that would make a sampler with fixed bands quadratic.
struct awkward_input {
  std::string name;
  std::vector<double> values;
  std::function<double(double, double)> link;
};

/// For n = 10^6 each has at most 10^7 edges.
inline std::vector<awkward_input> awkward_inputs(std::size_t n) {
  boost::mt19937 gen(1);
  boost::random::uniform_01<> uniform;
  const auto size = static_cast<double>(n);
  const auto draw = [&](auto value) {
    std::vector<double> values(n);
    for (std::size_t i = 0; i < n; ++i) values[i] = value(i);
    return values;
  };
  const auto product = [](double scale) {
    return [scale](double x, double y) { return std::min(1.0, x * y / scale); };
  };
  const auto soft = [](double beta, double delta) {
    return [=](double x, double y) { return 1 / (1 + std::exp(beta * (delta - (x + y)))); };
  };
  const auto step = [](double delta) {
    return [delta](double x, double y) { return x + y > delta ? 1.0 : 0.0; };
  };

  std::vector<double> ascending =
      draw([&](std::size_t /*i*/) { return std::pow(1 - uniform(gen), -2.0 / 3); });
  std::sort(ascending.begin(), ascending.end());
  // The two values' sum is over 2 - corner for 9 n pairs.
  const double corner = 6 / std::sqrt(size);
  return {
      {"all values equal", std::vector<double>(n, 3), product(size / 2)},
      {"few distinct values", draw([](std::size_t i) { return static_cast<double>(i % 4 + 1); }),
       product(size / 3)},
      {"ties just under a threshold", draw([](std::size_t i) { return i < 9 ? 1.5 : 1.0; }),
       step(2)},
      {"half of them zero", draw([&](std::size_t i) { return i % 2 == 0 ? 0 : 1 + uniform(gen); }),
       product(size / 32)},
      {"narrow cluster, outliers at 1e300", draw([&](std::size_t i) {
         return i == 5 ? 1e300 : i == 6 ? -1e300 : 1 + 1e-9 * uniform(gen);
       }),
       step(2 + 1e-9 * (2 - 0.9 * corner))},
      {"sorted", ascending, product(size / 2)},
      {"reversed", {ascending.rbegin(), ascending.rend()}, product(size / 2)},
      {"almost a step", draw([&](std::size_t /*i*/) { return uniform(gen); }),
       soft(1e6, 2 - corner)},
      {"from 1e-150 to 1e150",
       draw([&](std::size_t /*i*/) { return std::pow(10, 300 * uniform(gen) - 150); }),
       product(std::pow(10, 300 - 200 * corner))},
  };
}

#endif
