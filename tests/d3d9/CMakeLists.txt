reglaze_sources(sources .)
reglaze_test(d3d9_tests SOURCES ${sources} LIBRARIES reglaze_d3d9_core)
