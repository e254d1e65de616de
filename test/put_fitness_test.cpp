// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The property in which make_graph puts the fitness.

#include "support/common.hpp"

#include <boost_hv/make_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <complex>

namespace {

template <class T>
struct holder {
  T value{};
};

template <class T>
T fitness_as(double fitness) {
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, holder<T>>;
  const hv::graph_sample sample = seeded(1, std::vector<double>{1, fitness}, hv::constant(1));
  return hv::make_graph<Graph>(sample, &holder<T>::value)[1].value;
}

enum class small_rank : std::uint8_t { low, high };

}  // namespace

BOOST_AUTO_TEST_CASE(an_integer_takes_just_the_fitness_that_it_holds_exactly) {
  using std::invalid_argument;
  BOOST_TEST(fitness_as<int>(-0x1p31) == INT32_MIN);
  BOOST_TEST(fitness_as<int>(0x1p31 - 1) == INT32_MAX);
  BOOST_TEST(fitness_as<std::uint64_t>(0x1p64 - 2048) == UINT64_MAX - 2047);
  BOOST_TEST(!fitness_as<bool>(0));
  BOOST_TEST((fitness_as<small_rank>(1) == small_rank::high));
  CHECK_THROWS(invalid_argument, fitness_as<int>(3.7), "make_graph", "vertex 1 is 3.7",
               "a whole number from -2147483648 to 2147483647", "argument takes the fitness");
  CHECK_THROWS(invalid_argument, fitness_as<int>(0x1p31), "is 2147483648");
  CHECK_THROWS(invalid_argument, fitness_as<std::uint64_t>(-1), "is -1");
  CHECK_THROWS(invalid_argument, fitness_as<std::uint64_t>(0x1p64), "to 18446744073709551615");
  CHECK_THROWS(invalid_argument, fitness_as<bool>(2), "from 0 to 1");
  CHECK_THROWS(invalid_argument, fitness_as<small_rank>(0.5), "from 0 to 255");
}

BOOST_AUTO_TEST_CASE(a_float_rounds_the_fitness_but_does_not_overflow) {
  BOOST_TEST(fitness_as<float>(3.7) == 3.7F);
  CHECK_THROWS(std::invalid_argument, fitness_as<float>(-1e39), "is -1e+39", "float");
  BOOST_TEST(fitness_as<double>(1e300) == 1e300);
  BOOST_TEST(fitness_as<std::complex<double>>(3.7).real() == 3.7);
}

BOOST_AUTO_TEST_CASE(a_tagged_property_and_a_csr_graph_check_the_fitness_too) {
  const hv::graph_sample sample = seeded(1, std::vector{3.0, 2.2}, hv::constant(1), symmetric);
  using Tagged = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
                                       boost::property<boost::vertex_rank_t, int>>;
  CHECK_THROWS(std::invalid_argument, hv::make_graph<Tagged>(sample, boost::vertex_rank), "2.2");
  using Csr = boost::compressed_sparse_row_graph<boost::directedS, holder<int>, double>;
  const auto weight = [](std::uint64_t /*u*/, std::uint64_t /*v*/) { return 1.0; };
  CHECK_THROWS(std::invalid_argument, hv::make_graph<Csr>(sample, &holder<int>::value, weight),
               "2.2");
}
