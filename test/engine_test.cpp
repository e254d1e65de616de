// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The engine: its work, by counting, and its tables.

#include "support/awkward_inputs.hpp"
#include "support/common.hpp"

#include <boost/math/distributions/poisson.hpp>

namespace {

// The darts that the plans expect and the pairs that they try or copy, which no link call reveals.
double planned_work(const hv::graph_sample& sample) {
  const hv::detail::row_tables& model = dynamic_cast<const hv::detail::banded_model&>(
                                            *hv::detail::sample_access::state(sample)->model)
                                            .tables();
  double work = 0;
  for (std::size_t row = 0; row < model.plans.size(); ++row) {
    double each = real(sample.num_vertices() - model.plans[row].try_from);
    for (std::size_t i = 0; i < model.plans[row].segment_count; ++i) {
      const hv::detail::segment& darts = model.plans[row].segments[i];
      each += (1 + darts.darts->mean()) * real(darts.repeats);
    }
    work += each * real(model.pairs.sources->bands()[row].size);
  }
  return work;
}

}  // namespace

BOOST_AUTO_TEST_CASE(no_input_brings_back_quadratic_time) {
  const std::size_t n = 1'000'000;
  for (const awkward_input& input : awkward_inputs(n)) {
    BOOST_TEST_CONTEXT(input.name) {
      std::uint64_t calls = 0;
      const auto sample =
          seeded(1, input.values,
                 hv::monotone([&](double x, double y) { return ++calls, input.link(x, y); }));
      const auto range = sample.edges();
      const double edges =
          real(static_cast<std::uint64_t>(std::distance(range.begin(), range.end())));
      BOOST_TEST((edges > 4e6 && edges <= 1e7), edges << " edges");
      BOOST_TEST(real(calls) < real(n) + 0.3 * edges);
      // A row throws darts at the whole of its own band, which doubles the work where all values
      // tie.
      BOOST_TEST(planned_work(sample) < 2 * real(n) + 2.1 * edges);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_bounded_link_costs_its_envelope) {
  const std::size_t n = 300'000;
  std::uint64_t calls = 0;
  const auto counted = [&](double x, double y) {
    return ++calls, x < 1.1 * y && y < 1.1 * x ? 1e-5 : 0;
  };
  BOOST_TEST(
      !list_of(seeded(1, heavy_tailed(n), hv::bounded(counted, hv::constant(1e-5)))).empty());
  BOOST_TEST(real(calls) < 1.2 * 1e-5 * real(n * n / 2));
}

BOOST_AUTO_TEST_CASE(bands_are_few_and_narrow) {
  for (const awkward_input& input : awkward_inputs(100'000)) {
    hv::detail::buffer<double> values;
    for (const double value : input.values) values.push_back(value);
    const hv::detail::ranking ranked(values, 16);
    BOOST_TEST(ranked.bands.size() < 400U);
    double below = -inf;
    for (const hv::detail::band& band : ranked.bands) {
      const auto* const first = ranked.vertex_at.begin() + static_cast<std::ptrdiff_t>(band.first);
      const auto [low, high] =
          std::minmax_element(first, first + static_cast<std::ptrdiff_t>(band.size),
                              [&](auto u, auto v) { return input.values[u] < input.values[v]; });
      BOOST_TEST(
          (input.values[*low] == band.low && input.values[*high] == band.high && band.low > below));
      BOOST_TEST((band.low == band.high || band.size <= (100'000 - band.end()) / 16));
      below = band.high;
    }
  }
}

// The two tables below are checked exactly, far past what counting edges could see.

BOOST_AUTO_TEST_CASE(the_poisson_table_inverts_the_cdf) {
  for (const double mean : {0x1p-12, 0.3, 9.75, 66.0}) {
    const hv::detail::poisson_table table(mean);
    for (std::uint32_t count = 0;; ++count) {
      const double above = cdf(complement(boost::math::poisson(mean), count));
      if (above < 1e-12) break;
      if (above > 1 - 1e-4) continue;
      BOOST_TEST(table.count_for(static_cast<std::uint64_t>(above * (1 + 1e-6) * 0x1p64)) == count);
      BOOST_TEST(table.count_for(static_cast<std::uint64_t>(above * (1 - 1e-6) * 0x1p64)) ==
                 count + 1);
    }
    BOOST_TEST(table.count_for(0) < hv::detail::poisson_table::largest_count);
  }
}

BOOST_AUTO_TEST_CASE(a_segment_gives_each_band_its_stated_hazard) {
  using hv::detail::segment;
  boost::mt19937 gen(2);
  for (const std::size_t count : {1U, 2U, 3U, 37U, 256U, 512U}) {
    std::vector<hv::detail::band> groups;
    std::vector<hv::detail::bounds> cells;
    for (std::size_t i = 0; i < count; ++i) {
      groups.push_back({0, static_cast<std::uint64_t>(std::exp2(uniform(gen, 0, 36))), 0, 0});
      const double upper =
          std::min(0.3141, std::exp2(uniform(gen, -30, 5)) / real(count * groups[i].size));
      cells.push_back({upper * uniform(gen), upper});
    }
    hv::detail::arena memory(1000);
    hv::detail::poisson_ladder ladder(memory);
    const segment darts(0, groups.data(), cells.data(), count, 0, ladder, memory);
    std::vector<double> share(count);
    std::vector<double> certain(count);
    for (std::uint64_t low_bits = 0; low_bits < 1 << 20; ++low_bits) {
      const segment::slot& alias = darts.slots[low_bits & darts.slot_mask];
      const std::size_t side = alias.side_for(low_bits);
      share.at(alias.band_index[side]) += 0x1p-20;
      certain[alias.band_index[side]] = real(alias.certain[side]) / 256;
    }
    for (std::size_t i = 0; i < count; ++i) {
      const double tickets = 0x1p44 / real(groups[i].size);
      BOOST_CHECK_CLOSE(share[i] * darts.darts->mean() * 0x1p-44, darts.ticket_hazard(i), 1e-10);
      BOOST_TEST(std::floor(tickets) * darts.ticket_hazard(i) >= -std::log1p(-cells[i].upper));
      BOOST_TEST(std::ceil(certain[i] * tickets) * darts.ticket_hazard(i) <=
                 -std::log1p(-cells[i].lower));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_permutation_is_a_bijection) {
  for (const std::uint64_t size : {1U, 2U, 17U, 4096U, 70'001U}) {
    const hv::detail::permutation labels({1, size}, size);
    std::uint64_t wrong = 0;
    for (std::uint64_t i = 0; i < size; ++i) {
      wrong += labels.forward(i) < size && labels.backward(labels.forward(i)) == i ? 0U : 1U;
    }
    BOOST_TEST(wrong == 0U);
  }
}

BOOST_AUTO_TEST_CASE(the_portable_product_is_the_wide_one) {
  BOOST_TEST(hv::detail::portable_high_product(~0ULL, ~0ULL) == ~0ULL - 1);
  boost::mt19937_64 gen(3);
  for (int i = 0; i < 1000; ++i) {
    const std::uint64_t a = gen();
    const std::uint64_t b = gen() >> i % 64;
    BOOST_TEST(hv::detail::portable_high_product(a, b) == hv::detail::wide_product(a, b).high);
  }
}
