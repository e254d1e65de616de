// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_WITH_MIXING_HPP
#define BOOST_HV_LINK_WITH_MIXING_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernel_of.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <utility>

namespace boost_hv {

/// A link for vertices in_groups, with affinity 1 between groups and c n / n_r inside a group of
/// n_r vertices. The link's delta, S or p, and c, are solved on the actual fitness values, so that
/// the expected mean degree is right within 1%, and the share of the expected edges that lie
/// between groups within 0.005. At mixing 0 the affinity between groups is 0, and c is 1.
/// `graph_sample::link<by_group<Link>>()` gives the solved link.
template <class Link>
class with_mixing {
  static_assert(detail::takes_affinity<Link>,
                "with_mixing takes a threshold, a product link or constant.");

public:
  /// Throws std::invalid_argument unless the mean degree is finite and at least 0, and the mixing
  /// in [0, 1]. Sampling throws it if the two are out of reach.
  with_mixing(Link link, double mean_degree, double mixing)
      : link_(std::move(link)), mean_degree_(mean_degree), mixing_(mixing) {
    detail::require(mean_degree >= 0 && mean_degree < detail::infinity, "with_mixing",
                    "the mean degree", mean_degree, "finite and at least 0");
    detail::require(mixing >= 0 && mixing <= 1, "with_mixing", "the mixing", mixing, "in [0, 1]");
  }

  const Link& link() const { return link_; }
  double mean_degree() const { return mean_degree_; }
  double mixing() const { return mixing_; }

private:
  Link link_;
  double mean_degree_;
  double mixing_;
};

}  // namespace boost_hv

#endif
