// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Making profiles from a graph in an adjacency_list, and from the settings of LFR.

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/lfr_profile.hpp>
#include <boost_hv/link/product.hpp>
#include <boost_hv/profile_of.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <cstddef>
#include <memory>
#include <vector>

namespace {

struct grouped_graph {
  Graph graph;
  std::vector<std::size_t> labels;
};

using shared_graph = std::shared_ptr<const grouped_graph>;

// Heavy-tailed degrees, and groups whose members are scattered over the vertices' numbers.
shared_graph planted(std::size_t groups, double mixing) {
  boost::mt19937 gen(1);
  std::vector<std::size_t> labels(million);
  for (std::size_t& label : labels) label = gen() % groups;
  const Gen first(gen, hv::in_groups(real_weights(), labels),
                  hv::with_mixing(hv::chung_lu(), 20, mixing));
  return shared_graph(new grouped_graph{Graph(first, Gen(), million), labels});
}

workload finding_groups(const shared_graph& input, unsigned threads = 1) {
  return counting([=] {
    sink = hv::profile_of(input->graph, threads).group.size();
    return num_edges(input->graph);
  });
}

workload in_given_groups(const shared_graph& input, unsigned threads = 1) {
  return counting([=] {
    sink = hv::profile_of(input->graph, input->labels.data(), threads).group.size();
    return num_edges(input->graph);
  });
}

comparison against_y(const workload& work, double limit) {
  return {work, "Y", erdos_renyi(), limit, 3};
}

comparison on_two_threads(workload (*measure)(const shared_graph&, unsigned)) {
  const shared_graph input = planted(1000, 0.3);
  return {measure(input, 2), "one thread", measure(input, 1), 0.67, 3};
}

comparison lfr_alone() {
  return against_y(counting([] {
                     boost::mt19937 gen(1);
                     return hv::lfr_profile(gen, {million}).group.size() * 10;
                   }),
                   3);
}

const topic making_profiles(
    44, "MAKING PROFILES",
    {
        {"lfr_profile alone", lfr_alone},
        {"profile_of, 1,000 groups",
         [] { return against_y(finding_groups(planted(1000, 0.3)), 40); }},
        {"profile_of, 10,000 groups",
         [] { return against_y(finding_groups(planted(10'000, 0.4)), 40); }},
        {"profile_of, no groups to find",
         [] { return against_y(finding_groups(planted(1, 0)), 40); }},
        {"profile_of in given groups",
         [] { return against_y(in_given_groups(planted(1000, 0.3)), 40); }},
        {"profile_of on two threads", [] { return on_two_threads(finding_groups); }},
        {"in given groups on two threads", [] { return on_two_threads(in_given_groups); }},
    });

}  // namespace
