// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The engine's work, by counting, and the rare turns that its darts take.

#include "support/awkward_inputs.hpp"
#include "support/common.hpp"
#include "support/tally.hpp"

#include <numeric>

namespace {

// The darts that the plans expect and the pairs that they try or copy, which no link call reveals.
double planned_work(const hv::graph_sample& sample) {
  const hv::detail::row_tables& model = dynamic_cast<const hv::detail::banded_model<>&>(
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

// One band of equal values, so large that a vertex has only two tickets.
class crowd final : public hv::detail::population {
public:
  crowd() : population({hv::detail::band{0, std::uint64_t{1} << 43, 1, 1}}) {}

  void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                double* values) const override {
    std::iota(ranks, ranks + count, first);
    values_at(ranks, count, values);
  }
  void values_at(const std::uint64_t* /*ranks*/, std::size_t count, double* values) const override {
    std::fill_n(values, count, 1);
  }
  std::uint64_t vertex_at(std::uint64_t rank) const override { return rank; }
  arc* write_edges(const hv::detail::ranked_edges& batch, std::uint64_t /*offset*/,
                   arc* output) const override {
    return batch.write<1>(output, [](std::uint64_t rank) { return rank; });
  }
  hv::detail::buffer<hv::detail::band> fine_bands(unsigned /*threads*/) const override {
    return {bands()[0]};
  }
};

struct flat_kernel {
  double value;
  double operator()(double /*x*/, double /*y*/) const { return value; }
};

}  // namespace

// Here the straddling ticket holds much of a pair's chance. If its uniform were always 0 or 1, the
// count would be off by a sixth or more, and the test sees 2%.
BOOST_AUTO_TEST_CASE(the_straddling_ticket_gives_its_share) {
  namespace detail = hv::detail;
  const detail::pair_side all{new crowd, {}};
  const double envelope = 10 / real(all->size());
  const std::uint64_t rows = 100'000;
  for (const double share : {0.2, 0.6, 0.8}) {
    detail::law_form form;
    form.is_monotone = false;
    const detail::row_tables tables(
        {{detail::pairing::ordered, true}, all, all},
        new detail::kernel_law<detail::reads_values, flat_kernel, flat_kernel>(
            form, {share * envelope}, {envelope}));
    arcs batch(detail::batch_capacity);
    double edges = 0;
    for (detail::band_reader reader(tables, {1, 2}, 0, rows); !reader.done();) {
      edges += real(reader.read(batch.data()));
    }
    const auto fits = [&](double factor) {
      trials pairs;
      pairs.add(factor * share * envelope, edges, real(rows) * real(all->size()));
      return pairs.is_plausible();
    };
    BOOST_TEST(fits(1), edges << " edges at share " << share);
    BOOST_TEST((!fits(1.02) && !fits(0.98)));
  }
}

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
