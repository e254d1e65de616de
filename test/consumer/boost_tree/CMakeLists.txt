# Stands in for Boost's own CMake build, as FetchContent or add_subdirectory brings it: each library
# is a target that carries its headers, and Boost::headers carries none.

set(BOOST_INCLUDE_LIBRARIES graph random math CACHE STRING "The libraries to offer")
foreach(library headers config ${BOOST_INCLUDE_LIBRARIES})
  add_library(boost_${library} INTERFACE)
  add_library(Boost::${library} ALIAS boost_${library})
endforeach()
foreach(library IN LISTS BOOST_INCLUDE_LIBRARIES)
  target_include_directories(boost_${library} INTERFACE ${BOOST_HEADERS})
  target_compile_definitions(boost_${library} INTERFACE LINKS_BOOST_${library})
endforeach()
