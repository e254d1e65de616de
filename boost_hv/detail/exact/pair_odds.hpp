// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_PAIR_ODDS_HPP
#define BOOST_HV_DETAIL_EXACT_PAIR_ODDS_HPP

#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <algorithm>

namespace boost_hv::detail {

/// What a probability of 0 or 1 means.
enum class extremes {
  /// The pair is barred or certain. Certain pairs are linked beforehand, so both are left alone.
  binding,
  /// The model was fitted to these very degrees, so 1 is rounding. Between two groups, 0 is meant.
  zero_binds,
  rounding
};

/// p / (1 - p) for the pairs of a block, or 0 for a pair that the chain must not link.
class pair_odds {
public:
  pair_odds(const graph_model& model, const node_block& block, extremes meaning)
      : model_(model), block_(block), meaning_(meaning) {}

  double operator()(node_id u, node_id v) const {
    const double p =
        model_.probability(block_.vertex[(std::min)(u, v)], block_.vertex[(std::max)(u, v)]);
    if (p >= 1) return meaning_ == extremes::binding ? 0 : 0x1p53;
    if (p <= 0) return meaning_ == extremes::rounding ? 1e-300 : 0;
    return p / (1 - p);
  }

  bool allows(node_id u, node_id v) const {
    return meaning_ == extremes::rounding || (*this)(u, v) > 0;
  }

private:
  const graph_model& model_;
  const node_block& block_;
  extremes meaning_;
};

}  // namespace boost_hv::detail

#endif
