// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_TRY_SITES_HPP
#define BOOST_HV_DETAIL_SPACE_TRY_SITES_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/reach_filter.hpp>
#include <boost_hv/detail/space/row_source.hpp>
#include <boost_hv/detail/space/try_list.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/endian/conversion.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Gives each listed site a uniform. Its first byte nearly always decides, and the rest is a hash,
/// so the stream is the same whether the filter or the link does.
template <std::size_t Axes>
BOOST_NOINLINE void try_sites(const row_source<Axes> row, const try_list<Axes>& list,
                              const random_key key, edge_queue& found) {
  BOOST_ASSERT(list.size() <= cell_plan::most_tries);
  const site<Axes>* const sites = row.tables->forest.sites.data();
  const site<Axes> source = row.own_site();
  const metric space = row.tables->forest.space;
  const reach_filter& filter = row.tables->filter;
  std::array<std::uint8_t, cell_plan::most_tries> drawn_bytes;
  const std::uint8_t* bytes = filter.hard_bytes.data();
  if (filter.hard_bytes.empty()) {
    random_stream stream(key, 0);
    for (std::size_t i = 0, end = list.padded_size(); i < end; i += sizeof(std::uint64_t))
      boost::endian::store_little_u64(&drawn_bytes[i], stream());
    bytes = drawn_bytes.data();
  }
  std::array<std::uint16_t, cell_plan::most_tries> near;
  const std::size_t near_count = list.find_near(source, filter, bytes, near.data());

  // Each is written, and only an edge is kept.
  edge* const out = found.room_for(near_count);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < near_count; ++i) {
    const std::uint32_t rank = list.rank_at(near[i]);
    const std::uint8_t byte = bytes[near[i]];
    const site<Axes>& target = sites[rank];
    const double chord = space.squared_chord(source.place, target.place);
    const double reaches = static_cast<double>(source.reach) * target.reach;
    bool is_edge = chord * (1 + filter.bend * chord) < reaches * filter.inner[byte];
    if (BOOST_UNLIKELY(!is_edge) && !row.omits(rank)) {
      const double uniform = (byte + uniform_of(hash_in(key.high, rank))) / reach_filter::levels;
      const reach_filter::step known = filter.bounds_for(chord, reaches);
      is_edge =
          uniform < known.upper && (uniform < known.lower || uniform < row.probability(target));
    }
    out[kept] = {source.vertex, target.vertex};
    kept += static_cast<std::size_t>(is_edge) & static_cast<std::size_t>(!row.omits(rank));
  }
  found.size += kept;
}

}  // namespace boost_hv::detail

#endif
