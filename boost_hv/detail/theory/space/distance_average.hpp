// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_DISTANCE_AVERAGE_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_DISTANCE_AVERAGE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/detail/theory/numerics/monotone_table.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>
#include <boost_hv/detail/theory/space/distance_law.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

// Averaged over the distance, a link in space is a plain link, which general_link can take.

namespace boost_hv::detail {

/// For a product link the average depends on x y / S alone, and is read from a table.
template <class Link>
class averaged_product {
public:
  averaged_product(const decaying_kernel<product_kernel<Link>>& kernel, const distance_law& law)
      : shift_(2 * std::log(kernel.base.inverse_root_scale) - kernel.power * law.log_diameter()),
        table_(
            [law, power = kernel.power](double log_q) {
              double sum = 1e-305;
              law.for_each_node(log_q / power, 2 * power, [&](double share, double log_ratio) {
                sum += share * Link::probability(std::exp(log_q - power * log_ratio));
              });
              // The table's precision is relative, so its values are kept away from 0.
              return std::log(sum) - 1;
            },
            least_log, most_log) {}

  double operator()(double x, double y) {
    const double log_q = std::log(x) + std::log(y) + shift_;
    if (!(log_q > least_log)) return 0;
    return (std::min)(std::exp(table_((std::min)(log_q, most_log)) + 1), 1.0);
  }

private:
  static constexpr double least_log = -4000;
  static constexpr double most_log = 40;  ///< Every product link is 1 from here on.

  double shift_;  ///< Makes ln q of ln(x y), at the largest distance.
  monotone_table table_;
};

/// Any kernel that never rises with the distance.
template <class Kernel>
class averaged_kernel {
public:
  averaged_kernel(Kernel kernel, const distance_law& law, std::uint64_t& work)
      : kernel_(std::move(kernel)), law_(law), work_(work) {}

  double operator()(double x, double y) {
    if (work_ > 150'000'000) reject_unconverged(1);
    scanning_integral integral([&](double place) {
      work_ += 2;
      return law_.density(place) * probability(x, y, distance_at(place));
    });
    // From the largest distance down, until the pairs that are nearer could not matter.
    double nearest = probability(x, y, distance_at(law_.last()));
    for (std::size_t index = 0;; ++index) {
      const known_panel& known = panel_at(index);
      const double at_far_end = nearest;
      nearest = probability(x, y, known.distances.front());
      if (nearest > 0) add_panel(integral, known, x, y, nearest, at_far_end);
      const double unknown = known.nearer * (1 - nearest);
      if (unknown <= 1e-8 * integral.sum().least() + 1e-300 || known.nearer < least_share) {
        if (!integral.refine_within(2000, 3e-8) && !integral.sum().is_within(accepted_error)) {
          reject_unconverged(integral.sum().error / integral.sum().value);
        }
        return (std::min)(integral.sum().value + known.nearer * nearest, 1.0);
      }
    }
  }

private:
  /// No graph has a pair so near.
  static constexpr double least_share = 1e-32;

  struct known_panel {
    double from;
    double to;
    double nearer;  ///< The share of all pairs that are below `from`.
    std::array<double, lobatto_panel::size> densities;
    std::array<double, lobatto_panel::size> distances;
  };

  double distance_at(double place) const {
    return std::exp(law_.log_diameter() + law_.log_ratio(place));
  }

  double probability(double x, double y, double distance) {
    ++work_;
    const auto value = static_cast<double>(kernel_(x, y, distance));
    if (!is_probability(value)) {
      reject<std::domain_error>(
          "link", "its value at x = " + show(x) + ", y = " + show(y) + ", d = " + show(distance),
          value, "a probability, in [0, 1]");
    }
    return clamp_probability(value);
  }

  template <class Integral>
  void add_panel(Integral& integral, const known_panel& known, double x, double y, double at_from,
                 double at_to) {
    lobatto_panel panel{known.from, known.to, known.densities};
    panel.samples.front() *= at_from;
    panel.samples.back() *= at_to;
    for (std::size_t i = 1; i + 1 < lobatto_panel::size; ++i) {
      panel.samples[i] *= at_from == at_to ? at_from : probability(x, y, known.distances[i]);
    }
    integral.add(panel);
  }

  /// The panels descend from the largest distance. They are narrow while the density still bends.
  const known_panel& panel_at(std::size_t index) {
    if (index < known_.size()) return known_[index];
    const double to = known_.empty() ? law_.last() : known_.back().from;
    const double width =
        to > 0 ? 0.25 : (to > -1 && law_.dimension() == 2 ? 0.25 : 0.75) / law_.dimension();
    known_panel panel{to - width, to, 0, {}, {}};
    for (std::size_t i = 0; i < lobatto_panel::size; ++i) {
      const double place = lobatto_panel::node(panel.from, panel.to, i);
      // The density jumps at whole numbers, and there belongs to the piece below.
      panel.densities[i] = law_.density(i == 0 ? place + 1e-15 : place);
      panel.distances[i] = distance_at(place);
    }
    const double near_end = law_.log_ratio(panel.from);
    law_.for_each_node(near_end, 0, [&](double share, double log_ratio) {
      panel.nearer += log_ratio < near_end ? share : 0;
    });
    known_.push_back(panel);
    return known_.back();
  }

  Kernel kernel_;
  const distance_law& law_;
  std::uint64_t& work_;
  std::vector<known_panel> known_;
};

/// An Adapt for general_link.
struct average_over_distance {
  const distance_law& law;

  template <class Kernel>
  averaged_kernel<Kernel> operator()(Kernel kernel, std::uint64_t& work) const {
    return {std::move(kernel), law, work};
  }

  template <class Link>
  averaged_product<Link> operator()(decaying_kernel<product_kernel<Link>> kernel,
                                    std::uint64_t& /*work*/) const {
    return {kernel, law};
  }
};

}  // namespace boost_hv::detail

#endif
