# Built here only so that the examples cannot fall behind the libraries.
if(NOT WIN32)
    add_subdirectory(glfw)
endif()
