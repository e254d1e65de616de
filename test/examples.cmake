# Runs each example, and checks what it prints.

function(add_example_test name output)
  add_test(NAME example_${name} COMMAND ${name})
  set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION ${output})
endfunction()
add_example_test(scale_free "^501545 edges")
add_example_test(quick_start "edges +5372147.*giant component +989853.*BFS depth +6")
add_example_test(null_model "null model 0.00.*p = 0.01.*exact degrees 0.00.*twin 0.1")
add_example_test(algorithms "7550 vertices.*Dijkstra: 1.47124.*1510.5.*Ford: 1.47124.*flow: 7 .*depth 7.*4 roads")
add_example_test(communities "0.2 +0.(19|20). +(19.9|20.0). +0.7")
add_example_test(replicate "vertices +2000 +2000\nedges +4539 +4539\n.*clustering +0.329 +0.3[1-4]")
add_example_test(replica_picture "^526 edges, and 526 in")
add_example_test(routing "a route of")
add_example_test(geometric_graphs
                 "geometric: mean degree 9.80.*0.50, hyperbolic: mean degree 9.99, clustering 0.44.*139.70.*4.0 3.0 2.0 3.0")
add_example_test(interbank "39.6 expected")
add_example_test(streamed_components "227265 components")
add_example_test(paper_figures "Fisk +[12]\\.")
# The output that the manual shows.
add_example_test(tour "clustered: [0-9]+ edges, clustering 0.(38|39|40|41).*4.5 and 3.05357.*\n501 .*LFR: [0-9]+ edges, clustering 0.3[3-6].*10000 vertices, clustering 0.3[3-6].*\n0 edges too many")
add_example_test(tutorial "^1 - 3\n2 - 3\n0.90025 0.401312 0.0054863.*98433 edges, and not 40861.*924 to 4941")
add_test(NAME example_recipes COMMAND recipes)
if(TARGET distributed)
  add_mpi_test(example_distributed 3 distributed)
  set_tests_properties(example_distributed PROPERTIES
                       PASS_REGULAR_EXPRESSION "99854 edges, 7236 components, 72279 vertices")
endif()
if(NETWORKX_PYTHON)
  add_test(NAME example_export_graph
           COMMAND ${NETWORKX_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/check_export.py
                   $<TARGET_FILE:export_graph>)
  foreach(name readers replicate)
    add_test(NAME example_check_${name}
             COMMAND ${NETWORKX_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/check_${name}.py
                     $<TARGET_FILE:replicate>)
  endforeach()
endif()
