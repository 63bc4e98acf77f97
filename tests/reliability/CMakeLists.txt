# Like the rendering tests, these see only the public API.
reglaze_sources(sources .)
reglaze_test(reliability_tests SOURCES ${sources} LIBRARIES reglaze_harness reglaze_tested_apis)
set_tests_properties(reliability_tests PROPERTIES ENVIRONMENT "WINEDLLOVERRIDES=d3d8,d3d9=n")

if(NOT WIN32 AND NOT REGLAZE_TEST_TAG)
    add_test(NAME random_calls_on_3_3 COMMAND reliability_tests "[versions]"
        WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
endif()
