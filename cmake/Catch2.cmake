# Defines reglaze_catch2, which gives <catch2/catch.hpp> with either Catch2 2.13 or Catch2 3. The target is missing if
# there is no Catch2 for this platform.

reglaze_portable_header(catch2)
set(shim_folder "${PROJECT_SOURCE_DIR}/tests/catch2_v3")

if(EXISTS "${REGLAZE_PORTABLE_INCLUDE}/catch2/catch.hpp")
    add_library(reglaze_catch2 INTERFACE)
elseif(NOT WIN32)
    find_package(Catch2 3 REQUIRED)
    add_library(reglaze_catch2 INTERFACE)
    target_link_libraries(reglaze_catch2 INTERFACE Catch2::Catch2WithMain)
    target_include_directories(reglaze_catch2 INTERFACE "${shim_folder}")
else()
    # Catch2 3 is a compiled library, and distributions build it for Linux only.
    find_path(REGLAZE_CATCH2_SOURCE catch_amalgamated.cpp PATHS ENV REGLAZE_CATCH2_SOURCE NO_DEFAULT_PATH
        DOC "The folder of catch_amalgamated.cpp, from the source of the installed Catch2 3")
    if(REGLAZE_CATCH2_SOURCE)
        add_library(reglaze_catch2 STATIC "${REGLAZE_CATCH2_SOURCE}/catch_amalgamated.cpp")
        target_compile_options(reglaze_catch2 PRIVATE -O0)
        target_include_directories(reglaze_catch2 INTERFACE "${shim_folder}")
        set_target_properties(reglaze_catch2 PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    endif()
endif()
