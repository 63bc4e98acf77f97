reglaze_sources(sources .)
reglaze_test(gl_backend_tests SOURCES ${sources} LIBRARIES reglaze_gl_backend)
if(NOT WIN32)
    # Direct3D 9 is linked in, so that the tests can stand between it and the driver.
    target_sources(gl_backend_tests PRIVATE "${PROJECT_SOURCE_DIR}/d3d9/exports/entry_points.cpp")
    target_link_libraries(gl_backend_tests PRIVATE reglaze_d3d9_core reglaze_d3d8 reglaze_glad reglaze_harness)
endif()
