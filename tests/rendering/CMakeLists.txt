# These tests see only the public API, so the same sources test the native libraries and the DLLs.

reglaze_sources(harness harness)
add_library(reglaze_harness OBJECT ${harness})
target_link_libraries(reglaze_harness PUBLIC reglaze_test_main reglaze_direct3d_headers reglaze_shader_translate)
target_compile_definitions(reglaze_harness PRIVATE REGLAZE_HAS_D3D8=$<TARGET_EXISTS:reglaze_d3d8>)

set(libraries reglaze_harness)
foreach(api d3d8 d3d9)
    if(NOT TARGET reglaze_${api})
        continue()
    elseif(WIN32)
        # Linked against the system's import library like any game, and run with our DLL beside it.
        add_custom_target(reglaze_${api}_beside_tests COMMAND "${CMAKE_COMMAND}" -E copy_if_different
            $<TARGET_FILE:reglaze_${api}> "${PROJECT_BINARY_DIR}/tests/${api}.dll")
        add_library(reglaze_${api}_import INTERFACE)
        target_link_libraries(reglaze_${api}_import INTERFACE -l${api} dxguid)
        add_dependencies(reglaze_${api}_import reglaze_${api}_beside_tests)
        list(APPEND libraries reglaze_${api}_import)
    else()
        list(APPEND libraries reglaze_${api})
    endif()
endforeach()

reglaze_sources(sources .)
list(FILTER sources EXCLUDE REGEX "^(\\./)?harness/")
if(NOT TARGET reglaze_d3d8)
    list(FILTER sources EXCLUDE REGEX "^(\\./)?d3d8/")
endif()
reglaze_test(rendering_tests SOURCES ${sources} LIBRARIES ${libraries})
set_tests_properties(rendering_tests PROPERTIES ENVIRONMENT "WINEDLLOVERRIDES=d3d8,d3d9=n")
if(TARGET reglaze_d3d8)
    add_test(NAME integer_shadows COMMAND rendering_tests [integer_shadows] WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    set_tests_properties(integer_shadows PROPERTIES
        ENVIRONMENT "WINEDLLOVERRIDES=d3d8,d3d9=n;REGLAZE_D3D8_INTEGER_SHADOW_DEPTH=1")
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
