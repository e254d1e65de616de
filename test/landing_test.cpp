// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Both ways of landing darts, against the definition. The one in lanes runs where the processor has
// them.

#include <boost_hv/detail/engines/bands/landing.hpp>

#include <boost/random/mersenne_twister.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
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

}  // namespace

BOOST_AUTO_TEST_CASE(darts_land_where_their_bits_say) {
  boost::mt19937_64 gen(1);
  const std::uint32_t only_prefetched = 0;
  for (int round = 0; round < 200; ++round) {
    const detail::band_list bands = random_bands(gen);
    const auto batch = random_darts(gen, bands);
    const auto first = static_cast<std::size_t>(gen() % batch->size);
    const auto copy = std::make_unique<detail::candidate_lists>(*batch);
    detail::land_singly<1>(*batch, first, bands.firsts(), bands.sizes(), nullptr);
    check_landed(*batch, first, bands);
    detail::land_on_bands(*copy, first, bands, sizeof(void*) == 8 ? &only_prefetched : nullptr);
    check_landed(*copy, first, bands);
  }
}
