reglaze_portable_header(catch2)

add_library(reglaze_test_main OBJECT main.cpp)
target_link_libraries(reglaze_test_main PUBLIC reglaze_options reglaze_portable_headers)
# Tests spend their time in the product and the driver; optimising them only slows the build.
target_compile_options(reglaze_test_main PUBLIC -O0)
target_compile_definitions(reglaze_test_main PUBLIC CATCH_CONFIG_FAST_COMPILE)

# reglaze_test(NAME SOURCES ... LIBRARIES ...) builds the Catch2 program tests/NAME of the build folder.
function(reglaze_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "" "" "SOURCES;LIBRARIES")
    add_executable(${name} ${test_SOURCES})
    target_link_libraries(${name} PRIVATE reglaze_test_main ${test_LIBRARIES})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
endfunction()

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list ${lists})
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory("${folder}")
endforeach()
