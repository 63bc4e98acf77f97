# These tests see only the public API. Natively, each run finds the simulated driver in the place of the system's libEGL.
if(REGLAZE_TEST_TAG)
    return()
endif()

reglaze_sources(sources .)
list(FILTER sources EXCLUDE REGEX "^(\\./)?simulation/")
reglaze_test(driver_tests SOURCES ${sources} LIBRARIES reglaze_harness reglaze_tested_apis)

if(WIN32)
    target_link_libraries(driver_tests PRIVATE reglaze_host)
    if(TARGET reglaze_probe)
        add_custom_target(reglaze_check_beside_tests COMMAND "${CMAKE_COMMAND}" -E copy_if_different
            $<TARGET_FILE:reglaze_probe> "${PROJECT_BINARY_DIR}/tests/reglaze-check.exe")
        add_dependencies(driver_tests reglaze_check_beside_tests)
    else()
        set_source_files_properties(platform/win32/double_click.cpp PROPERTIES HEADER_FILE_ONLY ON)
    endif()
    set(overrides "WINEDLLOVERRIDES=d3d8,d3d9=n")
    set_tests_properties(driver_tests PROPERTIES ENVIRONMENT "${overrides}")
    foreach(sign + -)
        set(name driver_borderless:${sign}overhang_monitor)
        add_test(NAME ${name} COMMAND driver_tests "[borderless]" WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
        set_tests_properties(${name} PROPERTIES
            ENVIRONMENT "${overrides};REGLAZE_WINDOW_MODE=borderless;REGLAZE_GL_FEATURES=${sign}overhang_monitor")
    endforeach()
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

# The backend is linked for its table of workarounds.
target_link_libraries(driver_tests PRIVATE reglaze_gl_backend glfw ${CMAKE_DL_LIBS})
target_compile_definitions(driver_tests PRIVATE SIMULATION_FOLDER="${folder}")
add_dependencies(driver_tests reglaze_simulated_driver)
set_tests_properties(driver_tests PROPERTIES ENVIRONMENT "LD_LIBRARY_PATH=${folder}")
if(TARGET reglaze_probe)
    add_dependencies(driver_tests reglaze_probe)
    target_compile_definitions(driver_tests PRIVATE CHECK_PROGRAM="$<TARGET_FILE:reglaze_probe>")
else()
    set_source_files_properties(platform/native/faults.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()

# Runs the tests that have `tag` on a driver with the traits that follow. A word that starts with a minus sign turns a
# feature or a workaround off.
function(reglaze_driver_run tag)
    list(JOIN ARGN , words)
    set(name driver_${tag}:${words})
    list(FILTER ARGN INCLUDE REGEX "^-")
    list(JOIN ARGN , features)
    add_test(NAME ${name} COMMAND driver_tests "[${tag}]" WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "LD_LIBRARY_PATH=${folder};SIMULATED_DRIVER=${words};REGLAZE_GL_FEATURES=${features}")
endfunction()

foreach(viewports fractional_viewports whole_viewports)
    foreach(edges owns_left owns_right owns_bottom owns_right,owns_bottom)
        reglaze_driver_run(coverage ${viewports} ${edges})
    endforeach()
endforeach()
reglaze_driver_run(too_old opengl_2_1)
reglaze_driver_run(errors refuses_slope_bias)
reglaze_driver_run(uploads slow_uploads)
reglaze_driver_run(uploads slow_uploads -flush_early -rename_busy_textures -swap_red_and_blue)
reglaze_driver_run(window_colors macos decoding_blits)
reglaze_driver_run(window_colors macos decoding_blits -encode_srgb_blits)
reglaze_driver_run(glfw_threads)

set(intel broken_dsa,no_cube_binding,ignored_view_formats,no_mapped_indices,garbage_clears,no_packed_targets)
add_test(NAME driver_rendering:intel COMMAND rendering_tests WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
set_tests_properties(driver_rendering:intel PROPERTIES ENVIRONMENT "LD_LIBRARY_PATH=${folder};SIMULATED_DRIVER=${intel}")

# Runs the tests that have `tag` on the driver that holds links back, with the settings that follow.
function(reglaze_stutter_run tag way)
    set(name driver_${tag}:${way})
    list(TRANSFORM ARGN PREPEND REGLAZE_)
    add_test(NAME ${name} COMMAND driver_tests "[${tag}]" WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "LD_LIBRARY_PATH=${folder};SIMULATED_DRIVER=held_links;${ARGN};GALLIVM_PERF=nopt")
    if(tag STREQUAL fixed_stutter)
        # llvmpipe takes long over this test, so only one suite runs it.
        set_tests_properties(${name} PROPERTIES LABELS general)
    endif()
endfunction()

foreach(tag fixed_stutter shader_stutter second_run)
    reglaze_stutter_run(${tag} second_context "GL_FEATURES=-wait_for_shaders -parallel_shader_compile")
    reglaze_stutter_run(${tag} parallel_compile "GL_FEATURES=-wait_for_shaders -compile_on_own_thread")
endforeach()
reglaze_stutter_run(second_run without_general_programs GL_FEATURES=+wait_for_shaders)
