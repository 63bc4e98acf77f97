if(NOT TARGET reglaze)
    return()
endif()
reglaze_sources(sources .)
reglaze_test(shader_tool_tests SOURCES ${sources} LIBRARIES reglaze_commands)
add_dependencies(shader_tool_tests reglaze)
target_compile_definitions(shader_tool_tests PRIVATE
    REGLAZE_EXECUTABLE="$<TARGET_FILE:reglaze>" REGLAZE_SOURCE="${PROJECT_SOURCE_DIR}")
