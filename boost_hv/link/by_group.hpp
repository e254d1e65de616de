// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_BY_GROUP_HPP
#define BOOST_HV_LINK_BY_GROUP_HPP

#include <boost_hv/detail/link/affinity_table.hpp>
#include <boost_hv/detail/link/kernel_of.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <utility>

namespace boost_hv {

/// A link for vertices in_groups, under which a pair has the affinity a of its two groups. A
/// threshold reads z + ln a in the additive class and z a in the others, a product link reads
/// a x y / S, and a constant gives min(1, a p). Affinity 0 links nothing.
template <class Link>
class by_group {
  static_assert(detail::takes_affinity<Link>,
                "by_group takes a threshold, a product link or constant, and with_mean_degree "
                "goes around it.");

public:
  /// A pair whose source has label r and whose target has label s gets affinity[r][s]. The matrix
  /// is a range of ranges, which is copied. Throws std::invalid_argument unless it is square and
  /// each entry is finite and at least 0, and std::length_error for more than 4096 rows. Sampling
  /// throws std::invalid_argument if a label has no row, or the graph is undirected and the matrix
  /// not symmetric.
  template <class Matrix = std::initializer_list<std::initializer_list<double>>>
  by_group(Link link, const Matrix& affinity)
      : by_group(std::make_shared<const table>(table::of_matrix(affinity)), std::move(link)) {}

  /// For any number of groups. Throws std::invalid_argument unless both are finite and at least 0.
  by_group(Link link, double inside, double between)
      : by_group(std::make_shared<const table>(inside, between), std::move(link)) {}

  const Link& link() const { return link_; }

  /// Throws std::invalid_argument for a label that the link does not cover. In the link of a twin,
  /// an affinity may be beyond the range of a double. It then reads as infinity or 0, though the
  /// link itself keeps it.
  double affinity(std::size_t r, std::size_t s) const { return (*table_)(r, s); }

private:
  friend struct detail::affinity_access;
  using table = detail::affinity_table;

  by_group(std::shared_ptr<const table> affinities, Link link)
      : link_(std::move(link)), table_(std::move(affinities)) {}

  Link link_;
  std::shared_ptr<const table> table_;
};

/// It has no kernel of its own, as a pair's two values do not fix its probability.
template <class Link>
struct link_traits<by_group<Link>> : link_defaults {
  using base = link_traits<Link>;

  static constexpr link_input input = base::input;

  template <class Base = Link, class = detail::link_at_call<Base>>
  static by_group<Link> link_at(const by_group<Link>& link, const link_context& context,
                                double setting) {
    using access = detail::affinity_access;
    return access::with_table(base::link_at(link.link(), context, setting), access::table(link));
  }

  static auto parameters(const by_group<Link>& link) { return base::parameters(link.link()); }
};

}  // namespace boost_hv

#endif
