# These tests see only the public API, so the same sources test the native libraries and the DLLs.

if(NOT REGLAZE_BUILD_TOOLS)
    add_subdirectory("${PROJECT_SOURCE_DIR}/tools/client" client)
endif()

reglaze_sources(harness harness)
add_library(reglaze_harness OBJECT ${harness})
target_link_libraries(reglaze_harness PUBLIC reglaze_test_main reglaze_client reglaze_shader_translate)
target_compile_definitions(reglaze_harness PUBLIC REGLAZE_HAS_D3D8=$<TARGET_EXISTS:reglaze_d3d8>)

add_library(reglaze_tested_apis INTERFACE)
foreach(api d3d8 d3d9)
    if(NOT TARGET reglaze_${api})
        continue()
    elseif(WIN32)
        # Linked against the system's import library like any game, and run with our DLL beside it.
        add_custom_target(reglaze_${api}_beside_tests COMMAND "${CMAKE_COMMAND}" -E copy_if_different
            $<TARGET_FILE:reglaze_${api}> "${PROJECT_BINARY_DIR}/tests/${api}.dll")
        target_link_libraries(reglaze_tested_apis INTERFACE -l${api} dxguid)
        add_dependencies(reglaze_tested_apis reglaze_${api}_beside_tests)
    else()
        target_link_libraries(reglaze_tested_apis INTERFACE reglaze_${api})
    endif()
endforeach()

reglaze_sources(sources .)
list(FILTER sources EXCLUDE REGEX "^(\\./)?harness/")
set(libraries reglaze_harness reglaze_tested_apis)
if(WIN32)
    list(APPEND libraries opengl32)
else()
    find_package(X11 REQUIRED)
    list(APPEND libraries glfw X11::X11)
endif()
if(NOT TARGET reglaze_d3d8)
    list(FILTER sources EXCLUDE REGEX "^(\\./)?d3d8/")
endif()
reglaze_test(rendering_tests SOURCES ${sources} LIBRARIES ${libraries})
set_tests_properties(rendering_tests PROPERTIES ENVIRONMENT "WINEDLLOVERRIDES=d3d8,d3d9=n")

# Runs the tests with a hidden tag in a process of their own, with the settings that follow.
function(reglaze_rendering_run tag)
    if(REGLAZE_TEST_TAG)
        return()
    endif()
    list(TRANSFORM ARGN PREPEND REGLAZE_)
    add_test(NAME rendering_${tag} COMMAND rendering_tests "[${tag}]" WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    set_tests_properties(rendering_${tag} PROPERTIES ENVIRONMENT "WINEDLLOVERRIDES=d3d8,d3d9=n;${ARGN}")
endfunction()
reglaze_rendering_run(render_scale RENDER_SCALE=2)
reglaze_rendering_run(forced MULTISAMPLING=4 ANISOTROPY=16 FRAME_LIMIT=50 LENIENT_RESET=1
    VENDOR_ID=0x10de DEVICE_ID=0x0250 MAX_DISPLAY_MODES=1)
reglaze_rendering_run(quirks STRICT_MULTIPLY=1 UPLOAD_WHOLE_BUFFERS=1 VIDEO_MEMORY=256 VENDOR_ID=0x10de
    D3D8_UNDECLARED_INPUTS=1 ZBIAS_STEP=0.01)
if(TARGET reglaze_d3d8)
    reglaze_rendering_run(integer_shadows D3D8_INTEGER_SHADOW_DEPTH=1)
endif()
if(WIN32)
    reglaze_rendering_run(integer_scaling SCALING=integer)
    reglaze_rendering_run(borderless WINDOW_MODE=borderless)
    reglaze_rendering_run(windowed WINDOW_MODE=windowed)
    reglaze_rendering_run(hud HUD=1 SCREENSHOT_KEY=f9)

    # The label names the display that these need.
    reglaze_rendering_run(desktop)
    reglaze_rendering_run(desktop_windowed WINDOW_MODE=windowed)
    reglaze_rendering_run(desktop_borderless WINDOW_MODE=borderless)
    reglaze_rendering_run(xwayland)
    reglaze_rendering_run(dpi_default TEST_DPI=192)
    reglaze_rendering_run(dpi_borderless TEST_DPI=192 WINDOW_MODE=borderless)
    reglaze_rendering_run(dpi_windowed TEST_DPI=192 WINDOW_MODE=windowed)
    reglaze_rendering_run(dpi_off TEST_DPI=192 DPI_AWARE=off)
    if(NOT REGLAZE_TEST_TAG)
        set_tests_properties(rendering_desktop rendering_desktop_windowed rendering_desktop_borderless
            PROPERTIES LABELS desktop)
        set_tests_properties(rendering_xwayland rendering_dpi_default rendering_dpi_borderless rendering_dpi_windowed
            rendering_dpi_off PROPERTIES LABELS xwayland)
    endif()

    add_library(late_plugin MODULE display/platform/win32/late_plugin.c)
    set_target_properties(late_plugin PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    add_dependencies(reglaze_tested_apis late_plugin)
else()
    reglaze_rendering_run(glfw)
    if(NOT REGLAZE_TEST_TAG)
        # llvmpipe compiles a general program again for many states, which is quicker if it does not optimise.
        add_test(NAME rendering_general COMMAND rendering_tests WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
        set_tests_properties(rendering_general PROPERTIES
            LABELS general ENVIRONMENT "REGLAZE_GL_FEATURES=+only_general_programs;GALLIVM_PERF=nopt")
    endif()
endif()

# On request each file is a program of its own: shading/fog.cpp is rendering_shading_fog.
foreach(source ${sources})
    string(REGEX REPLACE "^\\./|\\.cpp$" "" name "${source}")
    string(MAKE_C_IDENTIFIER "rendering_${name}" name)
    add_executable(${name} EXCLUDE_FROM_ALL "${source}")
    target_link_libraries(${name} PRIVATE reglaze_test_main ${libraries})
    set_target_properties(${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests" EXPORT_COMPILE_COMMANDS OFF)
endforeach()
