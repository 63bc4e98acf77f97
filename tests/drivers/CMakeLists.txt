# These tests see only the public API. Each run finds the simulated driver in the place of the system's libEGL.
if(WIN32 OR REGLAZE_TEST_TAG)
    return()
endif()

find_library(REGLAZE_SYSTEM_EGL libEGL.so.1)
reglaze_sources(sources simulation)
add_library(reglaze_simulated_driver MODULE ${sources})
target_link_libraries(reglaze_simulated_driver PRIVATE reglaze_options ${CMAKE_DL_LIBS})
target_include_directories(reglaze_simulated_driver SYSTEM PRIVATE
    $<TARGET_PROPERTY:reglaze_glad,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_options(reglaze_simulated_driver PRIVATE -O0)
target_compile_definitions(reglaze_simulated_driver PRIVATE SYSTEM_EGL="${REGLAZE_SYSTEM_EGL}")
set(folder "${PROJECT_BINARY_DIR}/tests/simulated_driver")
set_target_properties(reglaze_simulated_driver PROPERTIES
    OUTPUT_NAME EGL SUFFIX .so.1 LIBRARY_OUTPUT_DIRECTORY "${folder}")

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
reglaze_test(driver_tests SOURCES ${sources} LIBRARIES reglaze_harness reglaze_tested_apis)
add_dependencies(driver_tests reglaze_simulated_driver)

# Runs the tests that have `tag` on a driver with the traits that follow.
function(reglaze_driver_run tag)
    list(JOIN ARGN , traits)
    set(name driver_${tag}:${traits})
    add_test(NAME ${name} COMMAND driver_tests "[${tag}]" WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "LD_LIBRARY_PATH=${folder};SIMULATED_DRIVER=${traits}")
endfunction()

foreach(viewports fractional_viewports whole_viewports)
    foreach(edges owns_left owns_right owns_bottom owns_right,owns_bottom)
        reglaze_driver_run(coverage ${viewports} ${edges})
    endforeach()
endforeach()
reglaze_driver_run(too_old opengl_2_1)
