if(WIN32)
    return()
endif()
find_package(CLI11 REQUIRED)
include(shader/libraries.cmake)

# The subcommands are a library, so that the tests can call them. Only `replay` needs Direct3D, so it stays outside.
reglaze_sources(sources .)
list(FILTER sources EXCLUDE REGEX "^(main\\.cpp$|replay/)")
add_library(reglaze_commands STATIC ${sources})
target_link_libraries(reglaze_commands PUBLIC reglaze_shader_translate reglaze_shader_libraries reglaze_settings)

add_executable(reglaze main.cpp replay/replay_command.cpp)
target_link_libraries(reglaze PRIVATE reglaze_commands reglaze_replay CLI11::CLI11)
target_compile_definitions(reglaze PRIVATE REGLAZE_VERSION="${PROJECT_VERSION}")
# Parsing a few arguments gains nothing from the minute that optimising CLI11 takes.
target_compile_options(reglaze PRIVATE -O0)
set_target_properties(reglaze PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${REGLAZE_DIST}/bin" BUILD_WITH_INSTALL_RPATH ON
    INSTALL_RPATH "$ORIGIN/../lib;$ORIGIN/../lib/reglaze/bundled")
