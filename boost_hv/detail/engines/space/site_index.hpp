// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SITE_INDEX_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SITE_INDEX_HPP

#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>

#include <cstdint>
#include <functional>

namespace boost_hv::detail {

/// With this relative standard error, 1% is five of them.
inline constexpr double survey_error = 0.002;

/// Vertices in their trees, before the link is settled. It hides the number of axes, so that the
/// solvers are compiled once, and the engine only for the dimensions that a program can have.
class site_index {
public:
  /// Gets a pair, its f, and the chance with which it was looked at.
  using visitor = std::function<void(const pair_query&, double, double)>;

  pair_rule rule;
  std::uint32_t size;

  site_index(const pair_rule& pairs, std::uint32_t vertices) : rule(pairs), size(vertices) {}
  site_index(const site_index&) = delete;
  site_index& operator=(const site_index&) = delete;
  virtual ~site_index() = default;

  /// As those of pair_survey, over all pairs.
  virtual double sum(const pair_law& law, double error, double floor) const = 0;
  virtual void look(const pair_law& law, double density, const visitor& take) const = 0;

  /// Hands the vertices over to their model.
  virtual handle<graph_model> release(handle<pair_law> law) = 0;
};

}  // namespace boost_hv::detail

#endif
