# Built here only so that the examples cannot fall behind the libraries.
if(NOT WIN32 AND TARGET reglaze_d3d9)
    add_subdirectory(glfw)
endif()
