// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/containers.hpp"

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/make_graph.hpp>

#include <atomic>
#include <functional>
#include <stdexcept>

namespace {

hv::graph_sample some_graph(const hv::options& settings) {
  return seeded(1, 20'000U, exponential(), hv::soft_threshold(0.7, 14), settings);
}

using reporting_call = std::function<void(unsigned, const hv::progress_callback&)>;

std::vector<reporting_call> reporting_calls() {
  return {[](unsigned threads, const auto& progress) {
            hv::for_each_edge(
                some_graph(undirected), [](auto /*u*/, auto /*v*/) {}, threads, progress);
          },
          [](unsigned threads, const auto& progress) {
            hv::make_graph<plain_graph>(some_graph(undirected), threads, progress);
          },
          [](unsigned threads, const auto& progress) {
            hv::make_graph<csr<std::uint32_t>>(some_graph(symmetric), threads, progress);
          }};
}

}  // namespace

BOOST_AUTO_TEST_CASE(any_number_of_threads_gives_the_same_edges) {
  for (const hv::options& settings :
       {undirected, directed, with_loops(symmetric), unstored(symmetric)}) {
    const hv::graph_sample sample = some_graph(settings);
    arcs expected = list_of(sample);
    std::stable_sort(expected.begin(), expected.end(),
                     [](const arc& a, const arc& b) { return a.first < b.first; });
    for (const unsigned threads : {1U, 2U, 7U}) {
      std::vector<arcs> lists(threads);
      hv::for_each_edge(
          sample,
          [&](std::uint64_t u, std::uint64_t v, unsigned thread) {
            lists.at(thread).emplace_back(u, v);
          },
          threads);
      for (unsigned thread = 1; thread < threads; ++thread) {
        lists[0].insert(lists[0].end(), lists[thread].begin(), lists[thread].end());
      }
      BOOST_CHECK(sorted(lists[0]) == sorted(expected));
      // In the same order, too.
      const bool is_undirected = settings.kind == hv::edge_kind::undirected;
      BOOST_CHECK((is_undirected ? edges_in(hv::make_graph<plain_graph>(sample, threads))
                                 : edges_in(hv::make_graph<csr<std::uint32_t>>(sample, threads))) ==
                  expected);
    }
  }
}

BOOST_AUTO_TEST_CASE(progress_rises_from_0_to_1) {
  for (const reporting_call& call : reporting_calls()) {
    for (const unsigned threads : {1U, 7U}) {
      std::vector<double> seen;
      call(threads, [&](double done) { return seen.push_back(done), true; });
      BOOST_TEST(seen.size() > 20U);
      BOOST_TEST(
          (seen.front() == 0 && seen.back() == 1 && std::is_sorted(seen.begin(), seen.end())));
      BOOST_TEST(std::count(seen.begin(), seen.end(), 1.0) == 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(progress_can_cancel_or_throw) {
  for (const reporting_call& call : reporting_calls()) {
    for (const double limit : {0.0, 0.03, 0.8}) {
      int refusals = 0;
      BOOST_CHECK_THROW(call(3, [&](double done) { return done < limit || ++refusals < 0; }),
                        hv::cancelled);
      BOOST_TEST(refusals == 1);
    }
    BOOST_CHECK_THROW(
        call(3, [](double done) { return done < 0.3 ? true : throw std::range_error("stop"); }),
        std::range_error);
    CHECK_THROWS(std::invalid_argument, call(0, {}), "threads is 0");
  }
}

BOOST_AUTO_TEST_CASE(a_graph_that_would_take_days_can_be_cancelled) {
  const auto sample =
      seeded(1, 1'000'000'000'000U, exponential(), hv::soft_threshold(0.7, 39), unstored());
  int calls = 0;
  BOOST_CHECK_THROW(
      hv::for_each_edge(
          sample, [](auto /*u*/, auto /*v*/) {}, 2, [&](double /*done*/) { return ++calls < 3; }),
      hv::cancelled);
}

BOOST_AUTO_TEST_CASE(an_exception_in_a_worker_reaches_the_caller) {
  std::atomic<int> visits{0};
  const auto fussy = [&](std::uint64_t /*u*/, std::uint64_t /*v*/) {
    if (++visits > 50'000) throw std::range_error("visitor");
  };
  CHECK_THROWS(std::range_error, hv::for_each_edge(some_graph(undirected), fussy, 7), "visitor");
  const auto values = values_from(1500, [](std::size_t i) { return real(i); });
  const auto sample = seeded(1, values, [](double x, double /*y*/) {
    return x == 700 ? throw std::range_error("link") : 0.01;
  });
  CHECK_THROWS(std::range_error, hv::make_graph<plain_graph>(sample, 7), "link");
}
