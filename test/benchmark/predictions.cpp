// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/theory.hpp>

#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

namespace {

constexpr std::uint64_t trillion = 1'000'000'000'000;

figure time_of(const std::function<double()>& call) {
  std::vector<double> seconds(5);
  for (double& each : seconds) each = timed(call, [](double result) { return result; }).seconds;
  return {1e3 * median(seconds), "ms"};
}

row timing(const char* name, double (*call)()) {
  return {name, [call] { return time_of(call); }};
}

double soft_ccdf() { return hv::degree_ccdf(rho, hv::soft_threshold(0.7, 39), trillion, million); }

double shaped_ccdf() {
  const auto shaped = hv::threshold(27, [](double z) { return 0.5 + 0.4 * std::sin(z); });
  return hv::degree_ccdf(rho, shaped, trillion, million);
}

double chung_lu_mean() {
  return hv::mean_degree(hv::power_law_distribution<>(2.5), hv::chung_lu(), million);
}

figure fit() {
  std::vector<std::uint64_t> degrees(million);
  for (const auto& [u, v] :
       draw(million, rho, soft(), hv::options{hv::edge_kind::symmetric}).edges()) {
    ++degrees[u];
  }
  return time_of([&] { return hv::fit_power_law(degrees).exponent; });
}

const topic predictions(90, "PREDICTIONS",
                        {
                            timing("scale_free_link, n = 10^12",
                                   [] {
                                     return hv::scale_free_link(rho, trillion, 2.5, 10).delta();
                                   }),
                            timing("degree_ccdf, soft, n = 10^12", soft_ccdf),
                            timing("degree_ccdf, shaped, n = 10^12", shaped_ccdf),
                            timing("mean_degree, Chung-Lu", chung_lu_mean),
                            {"fit_power_law, 10^6 degrees", fit},
                        });

}  // namespace
