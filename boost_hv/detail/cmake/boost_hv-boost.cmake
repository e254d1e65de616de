# Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

# Finds Boost for the build and for the installed package alike. Sets boost_hv_boost_targets to what
# must be linked, or else boost_hv_boost_problem to why nothing can be.

cmake_policy(VERSION 3.16...3.31)
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 OLD)  # Only FindBoost finds a Boost that is only headers.
endif()

# A Boost that is part of the build has a target for each library, and an empty Boost::headers.
function(boost_hv_look_in_tree)
  foreach(library config graph random math)
    if(TARGET Boost::${library})
      get_target_property(is_imported Boost::${library} IMPORTED)
      if(NOT is_imported)
        set(boost_hv_boost_is_in_tree ON PARENT_SCOPE)
      endif()
    endif()
  endforeach()
endfunction()

# FindBoost prefers the system's BoostConfig.cmake to a Boost that the user named and that has none.
function(boost_hv_prefer_named_boost)
  foreach(root ${Boost_INCLUDE_DIR} ${BOOST_INCLUDEDIR} ${Boost_ROOT} ${BOOST_ROOT}
               $ENV{BOOST_INCLUDEDIR} $ENV{Boost_ROOT} $ENV{BOOST_ROOT} ${CMAKE_PREFIX_PATH})
    if(EXISTS ${root}/boost/version.hpp OR EXISTS ${root}/include/boost/version.hpp)
      string(REGEX REPLACE "/include/?$" "" root ${root})
      file(GLOB configs ${root}/lib*/cmake/Boost-* ${root}/*/*/cmake/Boost-* ${root}/share/boost)
      if(NOT configs)
        set(Boost_NO_BOOST_CMAKE ON PARENT_SCOPE)
        set(Boost_NO_SYSTEM_PATHS ON PARENT_SCOPE)
        set(BOOST_ROOT ${root} PARENT_SCOPE)
      endif()
      return()
    endif()
  endforeach()
endfunction()

set(boost_hv_boost_is_in_tree OFF)
set(boost_hv_boost_problem "")
boost_hv_look_in_tree()
if(boost_hv_boost_is_in_tree)
  set(boost_hv_boost_targets Boost::graph Boost::random Boost::math)
  if(NOT (TARGET Boost::graph AND TARGET Boost::random AND TARGET Boost::math))
    set(boost_hv_boost_problem "boost_hv needs graph, random and math in BOOST_INCLUDE_LIBRARIES.")
  endif()
  return()
endif()

if(NOT TARGET Boost::headers)
  if(NOT Boost_DIR)
    boost_hv_prefer_named_boost()
  endif()
  find_package(Boost 1.74 QUIET)
  if(NOT Boost_FOUND)
    string(CONCAT boost_hv_boost_problem "boost_hv needs Boost 1.74 or later. Install it, set "
                  "BOOST_ROOT, or add Boost to the build before boost_hv.")
  endif()
endif()
# A Boost that joins the build later must not be passed over for the system's.
set(boost_hv_boost_targets
    $<IF:$<TARGET_EXISTS:boost_graph>,Boost::graph,Boost::headers>
    $<$<TARGET_EXISTS:boost_graph>:Boost::random> $<$<TARGET_EXISTS:boost_graph>:Boost::math>)
