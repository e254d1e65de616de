// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What a sample costs before its first edge, and what threads can gain.

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/detail/core/random_stream.hpp>

#include <cstddef>
#include <cstdint>
#include <future>

namespace {

// What the machine gives a second thread. Two virtual processors can be one core's two halves.
workload arithmetic(unsigned threads) {
  return counting([threads] {
    constexpr std::uint64_t steps = 50'000'000;
    const auto churn = [threads] {
      std::uint64_t sum = 0;
      for (std::uint64_t i = 0; i < steps / threads; ++i) sum += hv::detail::scramble(i);
      return sum;
    };
    auto other =
        threads == 2 ? std::async(std::launch::async, churn) : std::future<std::uint64_t>();
    const std::uint64_t own = churn();
    sink = own + (other.valid() ? other.get() : 0);
    return steps;
  });
}

comparison redraws() {
  const hv::graph_sample sample = draw(std::size_t{100}, rho, soft(100));
  return {in_a_row(5000, [=](boost::mt19937& gen) { return sample.redraw(gen).edges().begin(); }),
          "its own Y", erdos_renyi(100, 20, 5000), 1, 11};
}

const auto solved_soft = hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20);

template <class Link>
workload set_up_only(const Link& link, unsigned threads = 1) {
  return counting([=] {
    sink = draw(million, rho, link, on_threads(threads)).num_vertices();
    return 10 * million;
  });
}

const topic set_up(
    20, "SET-UP",
    {
        {"redraw, n = 100", redraws},
        {"set-up alone",
         [] { return comparison{set_up_only(soft()), "Y's run", erdos_renyi(), 0, 11, true}; }},
        {"set-up alone, with_mean_degree",
         [] {
           return comparison{set_up_only(solved_soft), "Y's run", erdos_renyi(), 0, 11, true};
         }},
        {"that set-up on two threads",
         [] {
           return comparison{set_up_only(solved_soft, 2), "one thread", set_up_only(solved_soft), 0,
                             11};
         }},

        {"control: arithmetic on two threads",
         [] {
           return comparison{arithmetic(2), "one thread", arithmetic(1), 0, 11};
         }},
    });

}  // namespace
