// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Fitting profiles and drawing their edges, at mean degree 20.

#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/lfr_profile.hpp>

#include <cstddef>

namespace {

hv::graph_profile lfr(std::size_t n, double clustering, std::size_t copies = 1) {
  boost::mt19937 gen(1);
  hv::lfr_settings settings{n};
  settings.clustering = clustering;
  hv::graph_profile profile = hv::lfr_profile(gen, settings);
  profile.copies = copies;
  return profile;
}

// Degrees of exponent 2.5 up to 1,000, in groups of up to 5,000.
hv::graph_profile heavy_tailed(std::size_t n, std::size_t copies = 1) {
  boost::mt19937 gen(1);
  hv::graph_profile profile = hv::lfr_profile(gen, {n, 20, 1000, 2.5, 50, 5000, 1.5, 0.2, 0.3});
  profile.copies = copies;
  return profile;
}

workload whole_lfr(std::size_t n) {
  return counting([=] { return read_all(draw(lfr(n, 0)).edges().begin()); });
}

workload fitting_alone(const hv::graph_profile& profile, unsigned threads) {
  return counting([=] { return 10 * draw(profile, on_threads(threads)).num_vertices(); });
}

comparison profile_in_y(const hv::graph_profile& profile, double limit) {
  return {iterate(1, profile), "Y", erdos_renyi(), limit, 3};
}

comparison fit_on_two_threads(const hv::graph_profile& profile) {
  return {fitting_alone(profile, 2), "one thread", fitting_alone(profile, 1), 0.67, 3};
}

comparison ten_times(const workload& large, const workload& small) {
  return {large, "n = 10^6", small, 1.5, 1};
}

const topic drawing_profiles(
    45, "DRAWING PROFILES",
    {
        {"LFR, with lfr_profile",
         [] {
           return comparison{whole_lfr(million), "Y", erdos_renyi(), 15, 3};
         }},
        {"LFR of clustering 0.4", [] { return profile_in_y(lfr(million, 0.4), 100); }},
        {"heavy-tailed of clustering 0.3", [] { return profile_in_y(heavy_tailed(million), 100); }},
        {"50 copies of LFR of clustering 0.4",
         [] { return profile_in_y(lfr(million / 50, 0.4, 50), 15); }},
        {"50 copies of heavy-tailed",
         [] { return profile_in_y(heavy_tailed(million / 50, 50), 15); }},
        {"peak for each vertex",
         [] {
           return figure{peak_bytes(iterate(1, heavy_tailed(million))) / million, "bytes", 200};
         }},
        {"fit LFR on two threads", [] { return fit_on_two_threads(lfr(million, 0)); }},
        {"fit clustering on two threads", [] { return fit_on_two_threads(lfr(million, 0.4)); }},
        {"LFR, n = 10^7", [] { return ten_times(whole_lfr(10 * million), whole_lfr(million)); }},
        {"clustering 0.4, n = 10^7",
         [] {
           return ten_times(iterate(1, lfr(10 * million, 0.4)), iterate(1, lfr(million, 0.4)));
         }},
    });

}  // namespace
