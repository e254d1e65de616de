// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_UNIFORM_CALIBRATION_HPP
#define BOOST_HV_DETAIL_SOLVE_UNIFORM_CALIBRATION_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/solve/bisection.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

namespace boost_hv::detail {

/// The chance that two uniform points are within a distance, as far as a short formula gives it.
class close_pair_chance {
public:
  explicit close_pair_chance(const point_column& points)
      : space_(points.space), dimension_(to_double(points.space.axes)) {
    // On a torus it is the volume of the ball. A cube's faces each cut a part of that off.
    double signed_choices = 1;
    for (std::size_t faces = 0; faces <= (space_.period == 1 ? 0 : points.space.axes); ++faces) {
      const double k = to_double(faces);
      terms_[faces] = signed_choices * std::pow(pi, (dimension_ - k) / 2) /
                      std::tgamma((dimension_ + k) / 2 + 1);
      signed_choices *= (k - dimension_) / (k + 1);
    }
  }

  double most_distance() const {
    return space_.is_sphere() ? pi * space_.radius : (std::min)(1.0, space_.period / 2);
  }

  double operator()(double distance) const {
    if (space_.is_sphere()) return std::pow(std::sin(distance / space_.radius / 2), 2);
    double sum = 0;
    for (std::size_t index = terms_.size(); index-- > 0;) sum = sum * distance + terms_[index];
    return sum * std::pow(distance, dimension_);
  }

private:
  static constexpr double pi = boost::math::double_constants::pi;

  metric space_;
  double dimension_;
  std::array<double, most_axes + 1> terms_{};
};

/// The setting of within or waxman that gives a mean degree on drawn points, found without looking
/// at them. Gives nothing unless that is as precise as a survey: with 2^18 points and 10^6 edges,
/// the points move the expected count by a standard error of under 0.2%.
inline std::optional<double> setting_for_drawn_points(
    const vertex_table& table, std::uint32_t size,
    const std::function<handle<pair_law>(double)>& law_at, double mean_degree) {
  if (table.points->are_given || size < (1U << 18)) return std::nullopt;
  const double loop = table.rule.self_loops ? law_at(0)->probability({1, 1, 0.0}) : 0;
  const double target = (mean_degree - (table.rule.is_directed() ? 1 : 2) * loop) / (size - 1);
  if (target * size * size / 2 < 1e6) return std::nullopt;

  struct outcome {
    double setting;
    double edges;  ///< For each pair.
  };
  const close_pair_chance chance(*table.points);
  // The radius or length is 1 / setting, so the jump of within falls between two steps.
  const auto at = [&](double setting) {
    const handle<pair_law> law = law_at(setting);
    outcome sum{setting, 0};
    double from = 0;
    for (int step = 1; step <= 1280; ++step) {
      const double to = (std::min)(step / setting / 32, chance.most_distance());
      sum.edges += law->probability({1, 1, (from + to) / 2}) * (chance(to) - chance(from));
      from = to;
    }
    return sum;
  };
  outcome dense{0, 1};
  outcome sparse{infinity, 0};
  const std::optional<outcome> found =
      bisect(dense, sparse, target, at, [](const outcome& tried, double wanted) {
        return std::abs(tried.edges - wanted) <= 5e-4 * wanted;
      });
  // The pairs beyond the formula must not matter.
  if (!found || law_at(found->setting)->probability({1, 1, chance.most_distance()}) > 1e-3 * target)
    return std::nullopt;
  return found->setting;
}

}  // namespace boost_hv::detail

#endif
