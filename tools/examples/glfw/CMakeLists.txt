# A project of its own, to copy. It uses an installed Reglaze, or with -DREGLAZE_GIT=URL builds one.
cmake_minimum_required(VERSION 3.25)
project(Triangle LANGUAGES CXX)

if(REGLAZE_GIT)
    include(FetchContent)
    FetchContent_Declare(Reglaze GIT_REPOSITORY "${REGLAZE_GIT}" GIT_TAG main)
    FetchContent_MakeAvailable(Reglaze)
elseif(NOT TARGET Reglaze::d3d9)
    find_package(Reglaze REQUIRED)
endif()
find_package(glfw3 3.3 REQUIRED)

add_executable(triangle triangle.cpp)
target_link_libraries(triangle PRIVATE Reglaze::d3d9 glfw)
