// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_DISTRIBUTION_BASE_HPP
#define BOOST_HV_DETAIL_FITNESS_DISTRIBUTION_BASE_HPP

#include <boost_hv/detail/fitness/score_map.hpp>
#include <boost_hv/fwd.hpp>

#include <boost/random/exponential_distribution.hpp>

#include <istream>
#include <limits>
#include <ostream>
#include <stdexcept>
#include <type_traits>

namespace boost_hv::detail {

template <class Rho, class Engine>
double draw_fitness(const Rho& rho, Engine& engine) {
  return score_map<Rho>::fitness(rho, boost::random::exponential_distribution<double>()(engine));
}

/// Storage, comparison and text form for the param_type of a distribution with two parameters.
template <class Parameters, class Real>
class parameter_pair {
  static_assert(std::is_floating_point_v<Real>,
                "The result type of a fitness distribution must be float, double or long double.");

public:
  friend bool operator==(const Parameters& a, const Parameters& b) {
    return a.first_ == b.first_ && a.second_ == b.second_;
  }
  friend bool operator!=(const Parameters& a, const Parameters& b) { return !(a == b); }

  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const Parameters& parameters) {
    const auto flags = out.flags(std::ios_base::dec);
    const auto precision = out.precision(std::numeric_limits<Real>::max_digits10);
    out.width(0);
    out << parameters.first_ << out.widen(' ') << parameters.second_;
    out.precision(precision);
    out.flags(flags);
    return out;
  }

  /// Bad text or bad parameters set failbit and change nothing.
  template <class Char, class Traits>
  friend std::basic_istream<Char, Traits>& operator>>(std::basic_istream<Char, Traits>& in,
                                                      Parameters& parameters) {
    Real first{};
    Real second{};
    if (!(in >> std::ws >> first >> std::ws >> second)) return in;
    try {
      parameters = Parameters(first, second);
    } catch (const std::invalid_argument&) {
      in.setstate(std::ios_base::failbit);
    }
    return in;
  }

protected:
  parameter_pair(Real first, Real second) : first_(first), second_(second) {}
  Real first_;
  Real second_;
};

/// The standard's random number distribution interface, for a Distribution with fitness_traits.
template <class Distribution, class Real>
class distribution_base {
public:
  using result_type = Real;
  using param_type = distribution_parameters<Distribution>;

  param_type param() const { return parameters_; }
  void param(const param_type& parameters) { parameters_ = parameters; }
  void reset() {}

  result_type(min)() const {
    return static_cast<Real>(score_map<Distribution>::fitness(Distribution(parameters_), 0));
  }
  result_type(max)() const { return std::numeric_limits<Real>::infinity(); }

  template <class Engine>
  result_type operator()(Engine& engine) const {
    return (*this)(engine, parameters_);
  }

  template <class Engine>
  result_type operator()(Engine& engine, const param_type& parameters) const {
    return static_cast<Real>(draw_fitness(Distribution(parameters), engine));
  }

  friend bool operator==(const Distribution& a, const Distribution& b) {
    return a.param() == b.param();
  }
  friend bool operator!=(const Distribution& a, const Distribution& b) { return !(a == b); }

  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const Distribution& distribution) {
    return out << distribution.parameters_;
  }

  template <class Char, class Traits>
  friend std::basic_istream<Char, Traits>& operator>>(std::basic_istream<Char, Traits>& in,
                                                      Distribution& distribution) {
    return in >> distribution.parameters_;
  }

protected:
  explicit distribution_base(const param_type& parameters) : parameters_(parameters) {}

private:
  param_type parameters_;
};

}  // namespace boost_hv::detail

#endif
