// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_HASHES_HPP
#define BOOST_HV_TEST_SUPPORT_HASHES_HPP

#include "common.hpp"

#include <boost_hv/version.hpp>

// The recorded hashes must hold for every compiler, library and flag, and may change only together
// with this.
static_assert(hv::stream_version == 1);

/// FNV-1a over the edges in order.
inline std::uint64_t hash_of(const hv::graph_sample::edge_range& range) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const auto& [u, v] : range) hash = (((hash ^ u) * 0x100000001b3) ^ v) * 0x100000001b3;
  return hash;
}

inline std::uint64_t edge_hash(const hv::graph_sample& sample) { return hash_of(sample.edges()); }

/// Also checks that threads in the set-up change nothing.
template <class Vertices, class Link>
std::uint64_t hash_on_threads(const Vertices& vertices, const Link& link,
                              hv::options settings = {}) {
  const std::uint64_t hash = edge_hash(seeded(42, vertices, link, settings));
  settings.threads = 3;
  BOOST_TEST(edge_hash(seeded(42, vertices, link, settings)) == hash);
  return hash;
}

#endif
