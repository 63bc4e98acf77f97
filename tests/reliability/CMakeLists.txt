# Like the rendering tests, these see only the public API.
reglaze_sources(sources .)
reglaze_test(reliability_tests SOURCES ${sources} LIBRARIES reglaze_harness reglaze_tested_apis)
set_tests_properties(reliability_tests PROPERTIES ENVIRONMENT "WINEDLLOVERRIDES=d3d8,d3d9=n")
