// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Landing darts and writing edges against their definitions, on each path that the processor has.

#include "support/vector_paths.hpp"

#include <boost_hv/detail/engines/bands/landing.hpp>

#include <boost/random/mersenne_twister.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <set>
#include <utility>
#include <vector>

namespace {

namespace detail = boost_hv::detail;

// Sizes from 1 to 2^31, with nearly 2^32 vertices in all.
detail::band_list random_bands(boost::mt19937_64& gen) {
  detail::buffer<detail::band> bands;
  std::uint64_t first = 0;
  for (unsigned bits = 31; bits-- > 0; first = bands.back().end()) {
    bands.push_back({first, (std::uint64_t{2} << bits) - gen() % 2, 0, 0});
  }
  return detail::band_list(std::move(bands));
}

std::unique_ptr<detail::candidate_lists> random_darts(boost::mt19937_64& gen,
                                                      const detail::band_list& bands) {
  auto batch = std::make_unique<detail::candidate_lists>();
  const auto longest = static_cast<std::size_t>(1 + gen() % 40);
  while (batch->size < detail::batch_size && batch->run_count < batch->most_runs) {
    const std::size_t end = batch->size + static_cast<std::size_t>(gen() % (longest + 1));
    for (std::size_t slot = batch->size; slot < end; ++slot) {
      const auto index = [&] { return static_cast<std::uint16_t>(gen() % bands.size()); };
      const auto share = [&] { return static_cast<std::uint8_t>(gen()); };
      batch->words[slot] = gen();
      batch->aliases[slot] = {
          static_cast<std::uint16_t>(gen() << 5), {index(), index()}, {share(), share()}};
    }
    // Either one of the top ranks, which darts often hit, or a range from 0.
    const bool omits_one = gen() % 2 == 0;
    batch->omitted_firsts[batch->run_count] = omits_one ? bands.vertices() - 1 - gen() % 4 : 0;
    batch->omitted_counts[batch->run_count] = omits_one ? 1 : gen() % bands.vertices();
    batch->close_run(0, end);
  }
  return batch;
}

void check_landed(const detail::candidate_lists& batch, std::size_t first,
                  const detail::band_list& bands) {
  std::vector<std::size_t> undecided;
  int wrong = 0;
  for (std::size_t slot = first; slot < batch.size; ++slot) {
    const std::uint64_t dart = batch.words[slot];
    const auto& alias = batch.aliases[slot];
    const std::size_t side = (dart >> 9) % 2048 < alias.cut / 32U ? 1 : 0;
    const detail::band& chosen = bands[alias.band_index[side]];
    const std::uint64_t in_256ths =
        detail::portable_high_product(dart >> 20 << 20, 256 * chosen.size);
    const std::uint64_t rank = chosen.first + in_256ths / 256;
    const std::uint64_t omitted = batch.omitted_firsts[batch.run_of[slot]];
    const bool is_kept =
        rank < omitted || rank >= omitted + batch.omitted_counts[batch.run_of[slot]];
    wrong += batch.ranks[slot] == rank && batch.is_kept[slot] == (is_kept ? 1 : 0) ? 0 : 1;
    if (is_kept && in_256ths % 256 >= alias.sure_share[side]) undecided.push_back(slot);
  }
  BOOST_TEST(wrong == 0);
  BOOST_CHECK_EQUAL_COLLECTIONS(undecided.begin(), undecided.end(), batch.undecided.data(),
                                batch.undecided.data() + batch.undecided_count);
}

// Runs and spans of many lengths, with repeated ranks and candidates that are not kept.
std::unique_ptr<detail::ranked_edges> random_ranked_edges(boost::mt19937_64& gen,
                                                          std::uint64_t ranks) {
  auto batch = std::make_unique<detail::ranked_edges>();
  const std::uint64_t longest = 1 + gen() % 40;
  while (batch->size + batch->spanned < detail::batch_size &&
         batch->run_count + batch->span_count < batch->most_runs) {
    const std::uint64_t length = gen() % (longest + 1);
    if (gen() % 4 == 0) {
      const std::uint64_t first = gen() % (ranks - length + 1);
      batch->add_span(gen(), first, first + length);
      continue;
    }
    const std::size_t end = batch->size + static_cast<std::size_t>(length);
    for (std::size_t slot = batch->size; slot < end; ++slot) {
      batch->ranks[slot] = slot > 2 && gen() % 4 == 0 ? batch->ranks[slot - 3] : gen() % ranks;
      batch->is_kept[slot] = gen() % 4 == 0 ? 0 : 1;
    }
    batch->close_run(gen(), end);
  }
  return batch;
}

std::vector<detail::edge> edges_by_definition(const detail::ranked_edges& batch,
                                              const detail::buffer<std::uint32_t>& table,
                                              std::uint64_t offset) {
  std::vector<detail::edge> edges;
  const auto add = [&](std::uint64_t source, std::uint64_t rank) {
    edges.emplace_back(source, offset + table[static_cast<std::size_t>(rank)]);
  };
  std::set<std::pair<std::size_t, std::uint64_t>> seen;
  for (std::size_t slot = 0, next = 0; slot <= batch.size; ++slot) {
    for (; next < batch.span_count && batch.spans[next].slot == slot; ++next) {
      const detail::ranked_edges::span& all = batch.spans[next];
      for (std::uint64_t rank = all.first; rank < all.last; ++rank) add(all.source, rank);
    }
    if (slot == batch.size || batch.is_kept[slot] == 0) continue;
    if (seen.emplace(batch.run_of[slot], batch.ranks[slot]).second)
      add(batch.sources[batch.run_of[slot]], batch.ranks[slot]);
  }
  return edges;
}

}  // namespace

BOOST_AUTO_TEST_CASE(darts_land_where_their_bits_say) {
  boost::mt19937_64 gen(1);
  const std::uint32_t only_prefetched = 0;
  for (int round = 0; round < 200; ++round) {
    const detail::band_list bands = random_bands(gen);
    const auto batch = random_darts(gen, bands);
    const auto first = static_cast<std::size_t>(gen() % batch->size);
    for (const vector_path& path : vector_paths) {
      const forced_path forced(path);
      if (!forced.is_taken()) continue;
      const auto copy = std::make_unique<detail::candidate_lists>(*batch);
      detail::land_on_bands(*copy, first, bands, sizeof(void*) == 8 ? &only_prefetched : nullptr);
      BOOST_TEST_CONTEXT(path.name) { check_landed(*copy, first, bands); }
    }
  }
}

BOOST_AUTO_TEST_CASE(each_kept_edge_is_written_once_and_in_order) {
  boost::mt19937_64 gen(2);
  for (int round = 0; round < 200; ++round) {
    const std::size_t ranks = round % 2 == 0 ? 100 : 10'000;  // Few are looked up another way.
    detail::buffer<std::uint32_t> table(ranks + detail::span_stride);
    for (std::uint32_t& vertex : table) vertex = static_cast<std::uint32_t>(gen() % 0xffffffff);
    const std::uint64_t offset = gen() >> 1;
    const auto batch = random_ranked_edges(gen, ranks);
    const std::vector<detail::edge> expected = edges_by_definition(*batch, table, offset);
    for (const vector_path& path : vector_paths) {
      const forced_path forced(path);
      if (!forced.is_taken()) continue;
      std::vector<detail::edge> written(detail::batch_capacity);
      const detail::edge* const end = detail::write_by_table(*batch, table, offset, written.data());
      written.resize(static_cast<std::size_t>(end - written.data()));
      BOOST_TEST((written == expected), path.name << ", round " << round);
    }
  }
}
