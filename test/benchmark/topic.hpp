// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_BENCHMARK_TOPIC_HPP
#define BOOST_HV_TEST_BENCHMARK_TOPIC_HPP

#include "measure.hpp"

#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

// Each .cpp file in this folder is part of the benchmark, and adds its rows by defining a topic.

/// Two workloads that run in turn. The figure is the median ratio of their times per edge.
struct comparison {
  workload work;
  const char* unit;
  workload yardstick;
  double limit = 0;  ///< 0 is none.
  int rounds = 5;
  bool whole_runs = false;  ///< Compares the times as they are.
};

/// A number of any other kind.
struct figure {
  double value;
  const char* unit;
  double limit = 0;
};

/// A row does nothing until it is chosen, so its inputs are made inside its function.
struct row {
  row(std::string title, std::function<comparison()> make)
      : name(std::move(title)), compare(std::move(make)) {}
  row(std::string title, std::function<figure()> make)
      : name(std::move(title)), measure(std::move(make)) {}

  std::string name;
  std::function<comparison()> compare;
  std::function<figure()> measure;
};

/// Rows under one heading. Topics run in the order of their places.
struct topic {
  using list = std::map<std::pair<int, std::string>, std::vector<row>>;

  topic(int place, const char* heading, std::vector<row> rows) {
    all()[{place, heading}] = std::move(rows);
  }

  static list& all() {
    static list topics;
    return topics;
  }
};

#endif
