// GLFW without the GL header that it would bring along.
#pragma once

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
