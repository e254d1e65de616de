// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_NEIGHBOUR_SAMPLER_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_NEIGHBOUR_SAMPLER_HPP

#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/theory/numerics/lattice_average.hpp>
#include <boost_hv/detail/theory/space/spatial_link_chance.hpp>
#include <boost_hv/detail/theory/space/surroundings.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_hv::detail {

struct neighbour {
  surroundings::point place;
  double score;
  double weight;  ///< Its mean over all draws is the vertex's link chance.
};

/// Draws the neighbours of one vertex under a decaying soft threshold, by importance sampling: a
/// distance from a table, and then a score under the envelope min(1, odds) of the link.
class neighbour_sampler {
public:
  /// Less than `least_share` of the space around the vertex may be left out.
  neighbour_sampler(const spatial_threshold& link, const surroundings& space, double score,
                    double least_share)
      : link_(link),
        space_(space),
        score_(score),
        step_(-std::log(least_share) / space.dimension() / shells) {
    double sum = 0;
    for (std::size_t i = 0; i < shells; ++i) {
      const double r = radius(static_cast<double>(i) + 0.5);
      sums_[i + 1] = sum += step_ * space_.shell(r) * envelope_mass(margin(r));
    }
    sums_.back() = sum + (space_.has_far_points() ? envelope_mass(margin(space_.near())) : 0);
  }

  /// Fills `found` with neighbours, and returns the number of draws that this took. The distances
  /// and scores are a shifted lattice, which is more even than chance.
  double draw(random_stream& stream, std::size_t wanted, std::vector<neighbour>& found) const {
    found.clear();
    double u = stream.uniform();
    double v = stream.uniform();
    std::size_t draws = 0;
    for (; found.size() < wanted && draws < 100 * wanted; ++draws) {
      step_on_lattice(u, v);
      const neighbour drawn = neighbour_at(u, v, stream);
      if (drawn.weight > 0) found.push_back(drawn);
    }
    return static_cast<double>(draws);
  }

private:
  static constexpr std::size_t shells = 96;

  double radius(double shell) const { return space_.near() * std::exp(step_ * (shell - shells)); }

  /// By how much a partner of score 0 at the distance r passes the threshold.
  double margin(double r) const {
    return score_ - link_.farthest - link_.weight * std::log(r / space_.diameter());
  }

  /// The envelope's mean over the scores that leave a margin y < 0 below the threshold.
  double mass_below(double y) const {
    const double gap = std::abs(1 - link_.sharpness);
    return std::exp((std::min)(link_.sharpness, 1.0) * y) *
           (gap > 0 ? -std::expm1(gap * y) / gap : -y);
  }

  double envelope_mass(double y) const { return y < 0 ? mass_below(y) + std::exp(y) : 1; }

  /// The quantile v of the partner's score under the envelope.
  double partner_score(double y, double v) const {
    const double below = y < 0 ? mass_below(y) / envelope_mass(y) : 0;
    if (v >= below) return (std::max)(-y, 0.0) - std::log((1 - v) / (1 - below));
    const double gap = std::abs(1 - link_.sharpness);
    const double share = link_.sharpness < 1 ? v / below : 1 - v / below;
    const double from_peak = gap > 0 ? -std::log1p(share * std::expm1(gap * y)) / gap : -y * share;
    return link_.sharpness < 1 ? from_peak : -y - from_peak;
  }

  neighbour neighbour_at(double u, double v, random_stream& stream) const {
    const double target = u * sums_.back();
    const auto i = static_cast<std::size_t>(
        std::upper_bound(sums_.begin() + 1, sums_.end() - 1, target) - sums_.begin() - 1);
    const double mass = sums_[i + 1] - sums_[i];
    if (!(mass > 0)) return {};
    const bool is_far = i == shells;
    const double near_r = radius(static_cast<double>(i) + (target - sums_[i]) / mass);
    const surroundings::point place =
        is_far ? space_.any_point(stream) : space_.point_at(near_r, stream);
    const double r = is_far ? space_.distance(place, {}) : near_r;
    const double y = margin(r);
    const double link_chance = envelope_mass(y);
    if ((is_far && r <= space_.near()) || !space_.holds(place) || !(link_chance > 0)) return {};
    const double score = partner_score(y, v);
    const double volume = is_far ? 1 : step_ * space_.shell(r);
    const double under_envelope = 1 / (1 + std::exp(-link_.sharpness * std::abs(y + score)));
    return {place, score, volume * link_chance * (sums_.back() / mass) * under_envelope};
  }

  const spatial_threshold& link_;
  const surroundings& space_;
  double score_;
  double step_;  ///< A shell's width in ln r.
  /// The chance of a draw, summed over the shells from the inside, and then all far points.
  std::array<double, shells + 2> sums_{};
};

}  // namespace boost_hv::detail

#endif
