# Most of a file's compile time goes on outside headers, so each larger target compiles those once.

set(standard_headers
    algorithm array atomic bit chrono cmath cstdint cstring functional map memory optional span stdexcept string
    string_view unordered_map utility variant vector)
list(TRANSFORM standard_headers REPLACE ".+" "$<$<COMPILE_LANGUAGE:CXX>:<\\0$<ANGLE-R>>")

function(reglaze_precompile_headers folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE place)
    get_directory_property(targets DIRECTORY "${folder}" BUILDSYSTEM_TARGETS)
    foreach(target ${targets})
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources INCLUDE REGEX "\\.cpp$")
        list(LENGTH sources count)
        if(count LESS 6)
            continue()
        endif()
        target_precompile_headers(${target} PRIVATE ${standard_headers})
        if(place MATCHES "^tests")
            target_precompile_headers(${target} PRIVATE <catch2/catch.hpp>)
        else()
            target_precompile_headers(${target} PRIVATE <fmt/core.h>)
        endif()
    endforeach()

    get_directory_property(subfolders DIRECTORY "${folder}" SUBDIRECTORIES)
    foreach(subfolder ${subfolders})
        reglaze_precompile_headers("${subfolder}")
    endforeach()
endfunction()

reglaze_precompile_headers("${PROJECT_SOURCE_DIR}")
