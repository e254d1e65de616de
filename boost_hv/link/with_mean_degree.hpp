// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_WITH_MEAN_DEGREE_HPP
#define BOOST_HV_LINK_WITH_MEAN_DEGREE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <utility>

namespace boost_hv {
/// A threshold or product link whose delta or S is solved anew on the actual fitness values, so
/// that n k / 2 edges are expected (directed: n k), within 1%. Where ties make a threshold jump
/// over k, it takes the nearer side. `graph_sample::link<Link>()` gives the solved link.
template <class Link>
class with_mean_degree {
  static_assert(detail::is_solvable<Link>,
                "with_mean_degree takes a threshold, a product link, or another link whose "
                "link_traits have link_at.");

public:
  /// Throws std::invalid_argument if k is negative or not finite. Sampling throws it if k is out of
  /// reach.
  with_mean_degree(Link link, double mean_degree)
      : link_(std::move(link)), mean_degree_(mean_degree) {
    detail::require(mean_degree >= 0 && mean_degree < detail::infinity, "with_mean_degree",
                    "the mean degree", mean_degree, "finite and at least 0");
  }
  const Link& link() const { return link_; }
  double mean_degree() const { return mean_degree_; }

private:
  Link link_;
  double mean_degree_;
};

}  // namespace boost_hv

#endif
