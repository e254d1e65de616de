// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_DEGREE_LAW_HPP
#define BOOST_HV_DETAIL_THEORY_DEGREE_LAW_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/link_chance.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <stdexcept>
#include <vector>

// Given its link chance, a vertex's degree is binomial. These average that over the score.

namespace boost_hv::detail {

/// The chance of exactly k links out of `others`, in Loader's saddle-point form. Boost's binomial
/// distribution and incomplete beta function take 1 - q from q, which costs 12 digits at n = 10^12.
class binomial_point {
public:
  binomial_point(double others, double k)
      : others_(others),
        k_(k),
        at_mode_(poisson_at_mean(k) * poisson_at_mean(others - k) / poisson_at_mean(others)),
        angle_(std::atan2(std::sqrt(k), std::sqrt(others - k))) {}

  double operator()(const link_chance& q) const {
    return at_mode_ * std::exp(-deviance(k_, others_ * q.chance) -
                               deviance(others_ - k_, others_ * q.complement));
  }

  /// How far the mean is from k, in standard deviations that do not depend on q.
  double distance(const link_chance& q) const {
    return 2 * std::sqrt(others_) *
           (std::atan2(std::sqrt(q.chance), std::sqrt((std::max)(q.complement, 0.0))) - angle_);
  }

private:
  static double poisson_at_mean(double k) {
    if (k < 30) return std::pow(k, k) * std::exp(-k) / std::tgamma(k + 1);
    const double square = 1 / (k * k);
    return std::exp(-(1.0 / 12 - square * (1.0 / 360 - square / 1260)) / k) /
           std::sqrt(boost::math::double_constants::two_pi * k);
  }

  static double deviance(double count, double mean) {
    if (count == 0) return mean;
    if (!(mean > 0)) return infinity;
    const double excess = (mean - count) / count;
    return count * (excess - (excess > -0.5 ? std::log1p(excess) : std::log(mean / count)));
  }

  double others_;
  double k_;
  double at_mode_;
  double angle_;
};

/// Panel edges in y for all scores from 0 on.
inline std::vector<double> score_edges(const link_chance_curve& curve) {
  std::vector<double> edges = even_edges(-curve.origin, last_score - curve.origin, 48);
  for (const double kink : curve.kinks) {
    if (kink > edges.front() && kink < last_score - curve.origin) edges.push_back(kink);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

/// The mean of the link chance over the score.
inline double mean_link_chance(const link_chance_curve& curve) {
  adaptive_integral integral(
      [&](double y) { return std::exp(-curve.origin - y) * curve.at(y).chance; },
      20000 + curve.kinks.size());
  integral.cover(score_edges(curve));
  return integral.refine(1e-10);
}

/// The integral over y of value(y, link chance) times the binomial's chance of k.
template <class Value>
double integrate_binomial(const std::function<link_chance(double)>& link_chance_at,
                          const std::vector<double>& coarse, const binomial_point& binomial,
                          Value value, double rest = 0) {
  // The peak can be 10^-12 wide, so panels shrink towards it until it cannot hide in one.
  struct point {
    double y;
    double distance;
  };
  const auto point_at = [&](double y) { return point{y, binomial.distance(link_chance_at(y))}; };
  std::vector<double> edges{coarse.front()};
  std::vector<point> pending;
  for (auto y = coarse.rbegin(); y + 1 != coarse.rend(); ++y) pending.push_back(point_at(*y));
  for (point left = point_at(coarse.front()); !pending.empty();) {
    const point right = pending.back();
    const point middle = point_at(left.y + (right.y - left.y) / 2);
    const double change =
        std::abs(middle.distance - left.distance) + std::abs(right.distance - middle.distance);
    if (change > 4 && std::abs(middle.distance) < 8 + change && left.y < middle.y &&
        middle.y < right.y) {
      pending.push_back(middle);
      continue;
    }
    edges.push_back(right.y);
    if (edges.size() > 150'000) {
      reject<std::domain_error>("theory", "the number of an integral's panels", "above 150000",
                                "below that: the link is too rough for it to converge");
    }
    left = right;
    pending.pop_back();
  }
  adaptive_integral integral(
      [&](double y) {
        const link_chance q = link_chance_at(y);
        const double chance = binomial(q);
        return chance > 0 ? chance * value(y, q) : 0;
      },
      20000 + edges.size());
  integral.cover(edges);
  return integral.refine(1e-8, rest);
}

inline double degree_chance(const link_chance_curve& curve, double others, double k) {
  if (k > others) return 0;
  return clamp_probability(integrate_binomial(
      curve.at, score_edges(curve), binomial_point(others, k),
      [&](double y, const link_chance& /*q*/) { return std::exp(-curve.origin - y); }));
}

/// A binomial's tail grows with ln q at k times its chance of k. So, by parts, this is
/// the tail at the score 0, gathered from q = 0 upwards, and then its growth over the scores.
inline double degree_tail(const link_chance_curve& curve, double others, double k) {
  if (k == 0) return 1;
  if (k > others) return 0;
  const binomial_point binomial(others, k);
  const link_chance lowest = curve.at(-curve.origin);
  const double at_lowest =
      integrate_binomial([&](double y) { return decayed(lowest, y); }, even_edges(-64, 0, 4),
                         binomial, [k](double /*y*/, const link_chance& /*q*/) { return k; });
  const auto growth = [&](double y, const link_chance& q) {
    return std::exp(-curve.origin - y) * k * (q.slope / q.chance);
  };
  return clamp_probability(
      at_lowest + integrate_binomial(curve.at, score_edges(curve), binomial, growth, at_lowest));
}

}  // namespace boost_hv::detail

#endif
