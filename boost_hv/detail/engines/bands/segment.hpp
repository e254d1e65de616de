// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_SEGMENT_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_SEGMENT_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/poisson_table.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/alias_table.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Above this probability, trying each pair is cheaper than darts. It is not round, so that no link
/// is likely to equal it and leave the choice to rounding.
inline constexpr double most_for_darts = 0.3141;

// A pair of probability p needs -ln(1 - p) = p + p^2 / 2 + p^3 / 3 + ... hits on average. These
// enclose that up to most_for_darts, with a millionth to spare for rounding.
inline double mean_hits_above(double p) { return p * (1.000001 + p * (0.5 + p * 0.45)); }
inline double mean_hits_below(double p) { return p * (0.999999 + p * (0.5 + p * 0.33)); }

/// One of the equally likely outcomes of a dart on a vertex. A vertex's tickets lie end to end,
/// each as wide as the mean number of darts that it gets.
struct ticket {
  double start;
  double width;

  /// Whether a dart on it falls in the first -ln(1 - probability). If the ticket straddles that
  /// limit, `further_uniform()` decides.
  template <class Uniform>
  bool is_hit(double probability, const Uniform& further_uniform) const {
    // Two Taylor sums enclose 1 - exp(-mean) over the ticket, and nearly always decide.
    const double end = start + width;
    const bool surely = end * (1 - end * (0.5 - end * 0.167)) < probability;
    const bool maybe = start * (1 - start / 2) < probability;
    if (BOOST_LIKELY(surely == maybe)) return surely;
    return -std::expm1(-start - further_uniform() * width) < probability;
  }
};

/// A stretch of targets on which a row throws a Poisson number of darts.
///
/// One random word is a dart. Its low 20 bits pick a band from an alias table of integer weights.
/// Its high 44 bits pick a vertex there, and one of that vertex's equally likely tickets. So each
/// ticket gets an independent Poisson number of darts, with a mean that is known exactly. A pair is
/// an edge if a dart hits the first tickets whose means add up to -ln(1 - f), which has chance f.
class segment {
public:
  static constexpr std::size_t most_bands = alias_table::most_bands;
  static constexpr double most_mean_darts = 64;

  static constexpr unsigned share_bits = 8;  ///< Of a slot's sure_share.

  struct landing {
    std::uint64_t rank;
    bool is_undecided;  ///< Otherwise it is a hit whatever f is.
  };

  const poisson_table* darts;
  alias_table aliases;
  /// A band too heavy for one segment is cut into `repeats` parts of this size. The rest, at its
  /// end, is the one part of another segment. For whole bands the size is 0.
  std::uint64_t part_size;
  std::uint32_t repeats;
  bool is_rest = false;

  /// Covers `count` whole bands, or `parts` like the one at `bands`. Their bounds are at `cells`.
  BOOST_NOINLINE segment(std::size_t first, const band* bands, const bounds* cells,
                         std::size_t count, std::uint64_t parts, poisson_ladder& ladder,
                         arena& memory)
      : part_size(parts > 0 ? bands->size : 0),
        repeats(static_cast<std::uint32_t>((std::max)(parts, std::uint64_t{1}))),
        weights_(memory.take<std::uint32_t>(count)) {
    BOOST_ASSERT(parts <= repeats);  // A part has over 100 vertices, and a band under 2^37.
    BOOST_ASSERT(count >= 1 && count <= (parts > 0 ? 1 : most_bands));
    std::array<double, most_bands> needed;
    double total = 0;
    for (std::size_t i = 0; i < count; ++i) {
      // Some vertices have one ticket more, which lies past the upper bound and is never a hit.
      const double tickets_each = to_double(to_count(tickets / to_double(bands[i].size)));
      total += needed[i] = mean_hits_above(cells[i].upper) * tickets / tickets_each;
    }
    // Rounding up adds at most 1 to each weight, and they are 2048 or more on average.
    constexpr double rounding_margin = 1.0005;
    darts = &ladder.at_least(total * rounding_margin);

    std::uint32_t spare = alias_table::total_weight_for(count);
    const double mean_per_weight = darts->mean() / spare;
    for (std::size_t i = 0; i < count; ++i) {
      weights_[i] = static_cast<std::uint32_t>(needed[i] / mean_per_weight) + 1;
      BOOST_ASSERT(weights_[i] <= spare);
      spare -= weights_[i];
    }
    weights_[0] += spare;

    std::array<std::uint8_t, most_bands> sure_shares;
    for (std::size_t i = 0; i < count; ++i) {
      const double sure = to_double(
          to_count(mean_hits_below(cells[i].lower) / (mean_per_weight * weights_[i] / tickets)));
      sure_shares[i] = static_cast<std::uint8_t>(sure * to_double(bands[i].size) *
                                                 ((1 << share_bits) / tickets));
    }
    aliases = alias_table(first, count, weights_, sure_shares.data(), memory);
  }

  /// The part number `repeat` of `whole`, the segment's band.
  band part_of(const band& whole, std::uint64_t repeat) const {
    return {is_rest ? whole.end() - part_size : whole.first + repeat * part_size, part_size, 0, 0};
  }

  /// Where a dart lands in the band, or the part, that it chose.
  static landing land(std::uint64_t dart, std::uint64_t first, std::uint64_t size,
                      std::uint64_t sure_share) {
    const wide_word place = wide_product(aim_of(dart), size);
    return {first + place.high, place.low >> (64 - share_bits) >= sure_share};
  }

  /// The mean number of darts on one ticket of a vertex in this band.
  double ticket_mean(std::size_t band_index) const {
    return darts->mean() / aliases.total_weight() * weights_[band_index - aliases.first_band()] /
           tickets;
  }

  /// The ticket that a dart fell on, in a band of this index and size.
  ticket ticket_of(std::uint64_t dart, std::size_t band_index, std::uint64_t band_size) const {
    const std::uint64_t size = part_size > 0 ? part_size : band_size;
    const std::uint64_t number =
        to_count(to_double(aim_of(dart) * size >> alias_table::bits) / to_double(size));
    const double width = ticket_mean(band_index);
    return {width * to_double(number), width};
  }

private:
  /// The number of tickets that the vertices of one band share.
  static constexpr double tickets = std::uint64_t{1} << (64 - alias_table::bits);

  // A dart's high 44 bits, as a fraction of 2^64. Multiplied by a band's size, its whole part is
  // the vertex, and the rest is the place among that vertex's tickets.
  static std::uint64_t aim_of(std::uint64_t dart) {
    return dart >> alias_table::bits << alias_table::bits;
  }

  std::uint32_t* weights_;
};

}  // namespace boost_hv::detail

#endif
