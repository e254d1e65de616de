// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_WITH_SUMS_HPP
#define BOOST_HV_DETAIL_SAMPLE_WITH_SUMS_HPP

#include <boost_hv/detail/engines/bands/banded_model.hpp>
#include <boost_hv/detail/engines/bands/expected_degrees.hpp>
#include <boost_hv/detail/engines/bands/expected_edges.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Apart from its model, since every virtual function is compiled into each program that makes the
/// class, and most ask for none of these.
class banded_sums final : public model_sums {
public:
  explicit banded_sums(const banded_model& model)
      : tables_(model.tables_), is_directed_(model.is_directed_), key_(model.key_) {}

  double expected_edges(double arcs_per_edge) const override {
    return detail::expected_edges(tables_, key_, arcs_per_edge);
  }

  // A quick estimate, in which each pair that is tried stands for `weight` edges at most.
  edge_forecast forecast_edges(double arcs_per_edge) const override {
    const double weight = 1 + detail::expected_edges_bound(tables_) / 0x1p18;
    const double expected = sum_cells(tables_, key_, arcs_per_edge, 1 / weight).total;
    const double step = arcs_per_edge * (weight + 1);
    return {expected, 10 * std::sqrt(step * expected) + 200 * step};
  }

  std::vector<double> expected_degrees(bool as_target) const override {
    std::vector<double> sums(static_cast<std::size_t>(tables_.pairs.num_vertices()));
    const bool has_two_sides = tables_.pairs.form == pairing::bipartite && !is_directed_;
    if (has_two_sides || !as_target) degree_sums(tables_, true).write(sums.data());
    if (has_two_sides || as_target) {
      degree_sums(tables_, false).write(sums.data() + tables_.pairs.target_offset());
    }
    return sums;
  }

  std::uint64_t fingerprint() const override { return fingerprint_of(tables_); }

private:
  const row_tables& tables_;
  bool is_directed_;
  random_key key_;
};

/// Calls a member of the model's sums.
template <class Member, class... Arguments>
auto with_sums(const graph_model& model, Member member, Arguments... arguments) {
  if (const model_sums* const own = model.own_sums()) return (own->*member)(arguments...);
  const banded_sums sums(static_cast<const banded_model&>(model));
  return (static_cast<const model_sums&>(sums).*member)(arguments...);
}

}  // namespace boost_hv::detail

#endif
