add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC Boost::headers)
target_compile_definitions(test_main PUBLIC BOOST_TEST_NO_LIB)

function(add_test_program name)
  add_program(${name}_test ${name}_test.cpp ${ARGN})
  target_link_libraries(${name}_test PRIVATE test_main)
endfunction()

foreach(name calibration engine exact_threshold exact_values fit fitness iterator make_graph memory
             sample statistics stream theory threads)
  add_test_program(${name})
  add_test(NAME ${name} COMMAND ${name}_test)
endforeach()
target_sources(stream_test PRIVATE second_unit.cpp)

# plfit is GPL: it is linked into this one test, for comparison only.
find_library(PLFIT_LIBRARY plfit)
if(PLFIT_LIBRARY)
  target_link_libraries(fit_test PRIVATE ${PLFIT_LIBRARY})
  target_compile_definitions(fit_test PRIVATE HAVE_PLFIT)
  add_test(NAME plfit COMMAND fit_test --run_test=agrees_with_plfit)
endif()

function(add_mpi_test name ranks program)
  add_test(NAME ${name} COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${ranks}
                                ${MPIEXEC_PREFLAGS} $<TARGET_FILE:${program}>)
  set_tests_properties(${name} PROPERTIES TIMEOUT 300 RUN_SERIAL ON)
endfunction()

if(TARGET parallel_bgl)
  add_test_program(distributed)
  target_link_libraries(distributed_test PRIVATE parallel_bgl)
  foreach(ranks 1 2 3 4)
    add_mpi_test(distributed_${ranks} ${ranks} distributed_test)
  endforeach()
endif()

add_subdirectory(benchmark)

add_program(no_mistake mistakes.cpp)
add_test(NAME no_mistake COMMAND no_mistake)
if(NOT MSVC)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS mistakes.cpp)
  get_target_property(boost_includes Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
  list(REMOVE_ITEM boost_includes ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
  file(STRINGS mistakes.cpp mistakes REGEX "MISTAKE_[A-Z_]+\\) +// ")
  foreach(line IN LISTS mistakes)
    string(REGEX MATCH "(MISTAKE_[A-Z_]+)\\) +// (.*)" line "${line}")
    string(TOLOWER ${CMAKE_MATCH_1} name)
    set(includes ${PROJECT_SOURCE_DIR} ${boost_includes})
    add_test(NAME ${name}
             COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER} "-DINCLUDES=${includes}"
                     "-DFLAGS=${CMAKE_CXX_FLAGS} -std=c++${CMAKE_CXX_STANDARD}"
                     -DMISTAKE=${CMAKE_MATCH_1} "-DWORDS=${CMAKE_MATCH_2}"
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_error.cmake)
  endforeach()
endif()

# Debian's Python packages belong to the system's interpreter, which need not be first on the PATH.
function(has_networkx result python)
  execute_process(COMMAND ${python} -c "import networkx, pydot" RESULT_VARIABLE status ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.25)
  find_program(NETWORKX_PYTHON python3 VALIDATOR has_networkx)
endif()
if(NETWORKX_PYTHON)
  add_test(NAME docs COMMAND ${NETWORKX_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/check_docs.py)
endif()

if(BOOST_HV_BUILD_EXAMPLES)
  function(add_example_test name output)
    add_test(NAME example_${name} COMMAND ${name})
    set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION ${output})
  endfunction()
  add_example_test(scale_free "^501545 edges")
  add_example_test(quick_start "edges +5372589.*giant component +989865.*BFS depth +6")
  add_example_test(null_model "null model 0.00.*p = 0.01")
  add_example_test(interbank "39.6 expected")
  add_example_test(streamed_components "227070 components")
  add_example_test(paper_figures "Fisk +[12]\\.")
  foreach(name recipes tutorial)
    add_test(NAME example_${name} COMMAND ${name})
  endforeach()
  if(TARGET distributed)
    add_mpi_test(example_distributed 3 distributed)
    set_tests_properties(example_distributed PROPERTIES
                         PASS_REGULAR_EXPRESSION "99854 edges, 7236 components, 72279 vertices")
  endif()
  if(NETWORKX_PYTHON)
    add_test(NAME example_export_graph
             COMMAND ${NETWORKX_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/check_export.py
                     $<TARGET_FILE:export_graph>)
  endif()
endif()
