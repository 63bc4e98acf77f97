# These tests are an executable of their own, since they replace operator new and stand between Reglaze and the driver.
if(WIN32 OR NOT REGLAZE_BUILD_TOOLS)
    return()
endif()
reglaze_sources(sources .)
reglaze_test(draw_path_tests SOURCES ${sources} LIBRARIES reglaze_d3d9_core reglaze_bench_scenes reglaze_glad)
target_sources(draw_path_tests PRIVATE "${PROJECT_SOURCE_DIR}/d3d9/exports/entry_points.cpp")
