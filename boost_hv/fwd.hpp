// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FWD_HPP
#define BOOST_HV_FWD_HPP

// Declares the public types, for headers that only name them.

namespace boost_hv {

enum class edge_kind;
struct options;
class cancelled;
class graph_sample;
template <class RandomGenerator, class Graph>
class hidden_variable_iterator;
class directed_view;
class undirected_view;
template <class Graph>
struct sample_component;

struct additive_tag;
struct multiplicative_tag;
struct mixed_tag;
template <class Tag>
struct class_traits;
template <class Rho, class Enable = void>
struct fitness_traits;
template <class Distribution>
struct distribution_parameters;
template <class Real = double>
class fisk_distribution;
template <class Real = double>
class gompertz_distribution;
template <class Real = double>
class logistic_distribution;
template <class Real = double>
class lomax_distribution;
template <class Real = double>
class power_law_distribution;
template <class Tag, class Transform, class Inverse>
class transform_fitness;
template <class Tag, class Rho>
struct reclassed_fitness;

enum class link_input;
struct link_context;
struct link_defaults;
template <class Link>
struct link_traits;
struct hard_shape;
template <class Shape = hard_shape>
class threshold;
class soft_threshold;
class constant;
template <class Link>
class product_link;
class chung_lu;
class norros_reittu;
class max_entropy;
template <class Function>
class monotone;
template <class Function, class Envelope>
class bounded;
template <class Function>
class all_pairs;
template <class Link>
class with_mean_degree;
template <class Link>
class decaying;
class within;
class waxman;
class match_degrees;
template <class Link>
class by_group;
template <class Link>
class with_mixing;

class given_values;
template <class Rho>
class drawn_values;
template <class Rho>
class classed_values;
template <class Out, class In>
class out_in_values;
template <class Left, class Right>
class bipartite_values;
template <class Values>
class grouped_values;
class euclidean;
class torus;
class sphere;
template <class Values, class Space>
class spatial_vertices;

struct graph_profile;
struct lfr_settings;
struct fitted_profile;

struct power_law_fit;

}  // namespace boost_hv

#endif
